/* The model's parts to JSON and back. Each pair stands side by side in one file, and
 * harness/schema/run.schema.json describes what they write. `judged` is false for a shard. */
#ifndef CODEC_H
#define CODEC_H

#include "model/run.h"
#include "json/compose.h"
#include "json/cursor.h"

/* ---- point.c: a point is its request and its result in one object ---- */

void encode_request(json_t *object, const Request *request);
Request decode_request(Cursor at);
void encode_result(json_t *object, const Result *result);
Result decode_result(Cursor at);
json_t *encode_point(const Point *point);
Point decode_point(Cursor at);

/* ---- series.c ---- */

json_t *encode_series(const Series *series, CheckKind kind, bool judged);
Series decode_series(Cursor at, CheckKind kind, size_t point_count, bool judged);
Verdict decode_verdict(Cursor at); /* of the object that holds it */

/* ---- case.c ---- */

json_t *encode_case(const Case *record, bool judged);
Dialect decode_dialect(Cursor at); /* from the object's `format`, which is 1 if absent */
Case decode_case(Cursor at, const Run *run, bool judged); /* `run` has its ledgers and points */

/* ---- ledger.c: the run's keys "ledgers", "claims" and "errata" ---- */

void encode_ledgers(json_t *object, Ledgers ledgers, bool judged);
Ledgers decode_ledgers(Cursor at, bool judged);

/* The ledger that a case, a claim or an erratum belongs to. */
size_t decode_ledger_place(Cursor at, size_t ledger_count);

/* ---- provenance.c ---- */

/* The provenance also lists the points that were reused, so that a resumed run has the very same
 * points as an undisturbed one. Decoding marks them. */
json_t *encode_provenance(const Provenance *provenance, Points points);
Provenance decode_provenance(Cursor at, Points points);

#endif
