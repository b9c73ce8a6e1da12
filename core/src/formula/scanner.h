/* A formula while it is parsed: what scanner.c offers to parse.c. */
#ifndef HC_SCANNER_H
#define HC_SCANNER_H

#include "formula/formula.h"

typedef struct {
    const char *text, *at;
    hc_error *error;
} hc_scanner;

typedef struct {
    char text[HC_FORMULA_MAX_NAME]; /* in lower case */
    int column;
} hc_name;

/* Counted in characters, from 1. */
int hc_scan_column(const hc_scanner *s);

/* The next byte after any spaces. */
char hc_scan_peek(hc_scanner *s);

/* Passes the token if it is next, in any of its spellings: "*" is also ".*". */
bool hc_scan_accept(hc_scanner *s, const char *token);

/* Fails, saying what stands there instead. */
hc_status hc_scan_expected(hc_scanner *s, const char *what);

bool hc_scan_at_number(hc_scanner *s);
hc_status hc_scan_number(hc_scanner *s, hc_scalar *value);

/* A name comes without its modules: np.cos is cos. */
bool hc_scan_at_name(hc_scanner *s);
hc_status hc_scan_name(hc_scanner *s, hc_name *name);

/* Any text, in quotes or else up to `closing`, without the spaces around it. */
hc_status hc_scan_label(hc_scanner *s, char closing, char *label, size_t room);

/* Passes the argument that begins here, unread, and stops at its comma or closing bracket. */
void hc_scan_skip_argument(hc_scanner *s);

#endif
