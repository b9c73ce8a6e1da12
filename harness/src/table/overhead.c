/* The headings over columns that are set apart by spaces. A heading may have several words, and a
 * column of rates or an index may have none. So each way to read the header is held against the
 * columns. One whose headings stand over their columns is taken; failing that, the only one that
 * comes out even. */
#include "table/aligned.h"

typedef struct {
    const Reading *reading;
    const Grid *grid;
    Fields words, extents;
    bool has_separators; /* besides its spaces */
} Header;

typedef enum { EACH_WORD, BY_WIDE_GAPS, BY_COLUMNS, PHRASINGS } Phrasing;

/* The one column that the field overlaps, or the number of columns. */
static size_t column_under(Fields extents, const Field *field) {
    size_t found = extents.count, count = 0;
    for (size_t i = 0; i < extents.count; i++) {
        if (overlap(field, &extents.items[i])) {
            found = i;
            count++;
        }
    }
    return count == 1 ? found : extents.count;
}

static Fields phrases_of(const Header *h, Fields words, Phrasing phrasing) {
    Arena *memory = h->reading->memory;
    Fields phrases = {0};
    FOR_EACH (word, words) {
        Field *last = phrases.count ? LAST(phrases) : NULL;
        bool joins = phrasing != EACH_WORD && last && word->start == last->end + 1;
        if (joins && phrasing == BY_COLUMNS) {
            const size_t left = column_under(h->extents, last),
                         right = column_under(h->extents, word);
            joins = left == right || left == h->extents.count || right == h->extents.count;
        }
        if (joins)
            *last = (Field){textf(memory, "%s %s", last->text, word->text), last->start, word->end};
        else
            PUSH(memory, phrases, *word);
    }
    return phrases;
}

typedef struct {
    Fields headings;
    const size_t *places; /* NULL if it does not come out even */
} Match;

/* Each heading stands over its column, or over the unheaded ones beside it, and over no other. */
static bool stands_over(const Header *h, Match match) {
    const Field *extents = h->extents.items;
    for (size_t i = 0; h->extents.count && i < match.headings.count; i++) {
        const size_t own = match.places[i];
        const size_t next = i + 1 < match.headings.count ? match.places[i + 1] : h->extents.count;
        const Field *heading = &match.headings.items[i];
        const Field reach = {NULL, extents[own].start, extents[next - 1].end};
        if (!overlap(heading, &reach) || (i > 0 && overlap(heading, &extents[own - 1])) ||
            (next < h->extents.count && overlap(heading, &extents[next])))
            return false;
    }
    return h->extents.count > 0;
}

static bool same_match(Match a, Match b) {
    for (size_t i = 0; i < a.headings.count && i < b.headings.count; i++)
        if (a.places[i] != b.places[i] || !same(a.headings.items[i].text, b.headings.items[i].text))
            return false;
    return a.headings.count == b.headings.count;
}

static Words all_texts(Arena *memory, Fields fields) {
    Words texts = {0};
    FOR_EACH (field, fields)
        PUSH(memory, texts, field->text);
    return texts;
}

/* An error is no rate, a rate has none, a mesh size does not count the rows, and neither is text.
 */
static bool suits(const Header *h, const Field *heading, size_t column) {
    const Grid *grid = h->grid;
    const char *name = heading_name(h->reading->memory, heading->text),
               *first = cell_at(grid, 0, column);
    const bool is_error = strstr(name, "err") && !is_name_of_rate(name);
    FOR_EACH (other, grid->columns)
        if (other->is_rate && other->rate_of == column && is_name_of_rate(name))
            return false;
    if (!is_error && !is_one_of(name, WORDS("h", "dofs", "cells")))
        return true;
    bool has_numbers = is_number(first) || read_mesh_count(first).side;
    for (size_t row = 1; row < grid->rows.count && !has_numbers; row++)
        has_numbers = is_number(cell_at(grid, row, column));
    return has_numbers && !grid->columns.items[column].is_rate &&
           !((column == 0 || is_error || same(name, "h")) && grid->rows.count > 2 &&
             counts_rows(grid, column));
}

static Match try_match(const Header *h, int way, Phrasing phrasing) {
    Arena *memory = h->reading->memory;
    const Fields headings = phrases_of(h, h->words, phrasing);
    const size_t *places = place_headings(memory, h->grid, all_texts(memory, headings), way);
    for (size_t i = 0; places && i < headings.count; i++)
        if (!suits(h, &headings.items[i], places[i]))
            places = NULL;
    return (Match){headings, places};
}

/* Without the page to go by, a column lacks a heading only if its numbers vouch for it. */
static bool is_sure_by_number(const Header *h, int way, Match match) {
    return !(way & LACKS_BLANK_FIRST) &&
           (!(way & LACKS_INDEX) ||
            !may_count_rows(h->reading->memory, match.headings.items[0].text));
}

static size_t count_wanted_headings(const Header *h, Match match) {
    size_t count = 0;
    FOR_EACH (heading, match.headings)
        count += is_wanted(h->reading->form, heading_name(h->reading->memory, heading->text));
    return count;
}

/* "n cells" over two columns may be one heading or two. Where the page allows both, the case
 * decides. */
static Match match_by_position(const Header *h) {
    Match best = {0};
    for (int way = 0; way < WAYS_TO_HEAD; way++) {
        for (Phrasing phrasing = 0; phrasing < PHRASINGS; phrasing++) {
            const Match match = try_match(h, way, phrasing);
            if (match.places && stands_over(h, match) &&
                (!best.places || count_wanted_headings(h, match) > count_wanted_headings(h, best)))
                best = match;
        }
    }
    return best;
}

/* The header is padded to stand over the columns, and one of its headings stands over another's. */
static bool contradicts_page(const Header *h, Match match) {
    bool is_padded = false, is_astray = false;
    for (size_t i = 0; h->extents.count && i < match.headings.count; i++) {
        const Field *heading = &match.headings.items[i];
        const size_t under = column_under(h->extents, heading);
        is_padded |= i > 0 && heading->start > heading[-1].end + 3;
        is_astray |= under < h->extents.count && under > match.places[i];
    }
    return is_padded && is_astray;
}

/* An error that begins with no value, or a blank that is no rate's, shows that the headings have
 * slipped. */
static bool begins_well(const Header *h, Match match) {
    for (size_t i = 0; i < match.headings.count; i++) {
        const char *name = heading_name(h->reading->memory, match.headings.items[i].text);
        const char *first = cell_at(h->grid, 0, match.places[i]);
        const bool is_rate = is_name_of_rate(name) || same(name, "p") ||
                             h->grid->columns.items[match.places[i]].is_rate;
        if (!is_rate && begins_blank(h->grid, match.places[i]))
            return false;
        if (!is_rate && strstr(name, "err") && read_number(first).value == 0 &&
            !strpbrk(first, "eE"))
            return false;
    }
    return true;
}

/* A reading that is not sure is never taken, but it leaves the others in doubt. */
static Match match_by_number(const Header *h) {
    Match found = {0};
    bool is_sure = false;
    for (int way = 0; way < WAYS_TO_HEAD; way++) {
        for (Phrasing phrasing = 0; phrasing < BY_COLUMNS; phrasing++) {
            const Match match = try_match(h, way, phrasing);
            if (!match.places)
                continue;
            /* A rate is seldom headed by the last word of a heading that wide gaps set apart. */
            if ((way & HEADS_EVERY_RATE) && is_sure && found.headings.count < match.headings.count)
                continue;
            if (found.places && !same_match(match, found))
                return (Match){0};
            found = match;
            is_sure |= is_sure_by_number(h, way, match);
        }
    }
    /* Bars and tabs would have shown where a heading is left out. */
    const bool is_whole = found.headings.count == h->grid->columns.count;
    return is_sure && begins_well(h, found) && !contradicts_page(h, found) &&
                   (is_whole || !h->has_separators)
               ? found
               : (Match){0};
}

/* Some words cannot be headings by themselves: "time [s]", "||div u||", "# cells" and "a & b" are
 * one each. */
static bool holds_on(const Field *left, const Field *right) {
    int depth = 0, bars = 0;
    for (const char *c = left->text; *c; c++) {
        depth += !!strchr("([{", *c) - !!strchr(")]}", *c);
        bars += *c == '|' && c[1] != '|';
    }
    const char *last_word = strrchr(left->text, ' ') ? strrchr(left->text, ' ') + 1 : left->text;
    const bool is_unit =
        strchr("([", right->text[0]) && strchr(")]", right->text[strlen(right->text) - 1]);
    return right->start == left->end + 1 && right->end - left->start < 80 &&
           (depth > 0 || bars % 2 || is_unit || is_one_of(last_word, WORDS("#", "&", "=", "of")) ||
            is_one_of(right->text, WORDS("&", "=", "of")));
}

static void add_words(Header *h, const Line *line) {
    Arena *memory = h->reading->memory;
    FOR_EACH (word, line->fields) {
        Field *last = h->words.count ? LAST(h->words) : NULL;
        if (last && *word->text && holds_on(last, word))
            *last = (Field){textf(memory, "%s %s", last->text, word->text), last->start, word->end};
        else
            PUSH(memory, h->words, *word);
    }
}

/* A line above names the groups in which the headings repeat, if it has as many names as there are
 * groups. */
static void take_spans(const Header *h, const Line *upper, Match match, Grid *grid) {
    const Fields names = phrases_of(h, upper->fields, BY_WIDE_GAPS);
    const Field *headings = match.headings.items, *opener = NULL;
    for (size_t i = 0; i < match.headings.count; i++) {
        size_t earlier = 0, all = 0, first = 0;
        for (size_t j = 0; j < match.headings.count; j++) {
            all += same(headings[j].text, headings[i].text);
            earlier += j < i && same(headings[j].text, headings[i].text);
        }
        if (all < 2)
            continue;
        opener = opener ? opener : &headings[i];
        while (first < names.count && names.items[first].end <= opener->start)
            first++;
        if (names.count - first != all)
            continue;
        grid->columns.items[match.places[i]].span = names.items[first + earlier].text;
        grid->columns.items[match.places[i]].opens_span = same(headings[i].text, opener->text);
    }
}

bool match_headings(const Reading *r, const Block *block, Fields extents, Grid *grid) {
    Header h = {.reading = r, .grid = grid, .extents = extents};
    const Line **line = LAST(block->header);
    /* pandas prints the name of its index a line lower. */
    if (line > block->header.items && LAST((*line)->fields)->end <= line[-1]->fields.items[0].start)
        add_words(&h, *line--);
    add_words(&h, *line);
    h.has_separators = strstr((*line)->text, " | ") || strchr((*line)->text, '\t');
    const Match by_position = match_by_position(&h),
                match = by_position.places ? by_position : match_by_number(&h);
    if (!match.places) {
        note_flaw(r, grid, (*line)->number, UNCLEAR_HEADINGS, grid->columns.count);
        return false;
    }
    for (size_t i = 0; i < match.headings.count; i++)
        grid->columns.items[match.places[i]].heading = match.headings.items[i].text;
    if (line > block->header.items)
        take_spans(&h, line[-1], match, grid);
    return by_position.places != NULL;
}
