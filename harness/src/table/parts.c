/* The blocks of a file: which of them the case is about, and what tells them apart. All such blocks
 * are judged, so that none that fails goes unseen. */
#include "table/parts.h"

#include <assert.h>
#include <stdlib.h>

size_t count_wanted(const TableForm *form, const Grid *grid) {
    if (grid->flaw.cause)
        return count_known(form, grid->words, true);
    size_t count = 0;
    FOR_EACH (wanted, form->wanted) {
        bool is_there = is_one_of(*wanted, grid->shared.items);
        FOR_EACH (column, grid->columns)
            is_there |= *column->name && (same_heading(column->name, *wanted) ||
                                          same_heading(column->heading, *wanted));
        count += is_there;
    }
    return count;
}

/* ---- Cutting a grid into blocks ---- */

static bool same_cells(const GridRow *a, const GridRow *b) {
    for (size_t i = 0; i < a->cells.count; i++)
        if (!same(a->cells.items[i], b->cells.items[i]))
            return false;
    return true;
}

/* Some programs print their table again after each mesh. */
static bool is_start_of(const Part *earlier, const Part *later) {
    for (size_t i = 0; i < earlier->count && i < later->count; i++)
        if (!same_cells(&earlier->rows[i], &later->rows[i]))
            return false;
    return earlier->count < later->count;
}

static void leave_part_out(Reading *r, const Part *part, bool is_suspect, const char *reason) {
    const size_t first =
        part->count && part->rows != part->grid->rows.items ? part->rows[0].line : part->grid->line;
    size_t last = part->count ? part->rows[part->count - 1].line : first;
    if (part->grid->last_line > last)
        last = part->grid->last_line;
    PUSH(r->memory, r->left_out, {first, last, reason, is_suspect});
}

/* A block ends where there is a gap and the meshes begin again. Without a column of meshes, every
 * repeated header ends one. Blocks of one row show that the gaps mean something else. */
static Parts parts_of(Reading *r, const Grid *grid) {
    Parts parts = {0}, whole = {0};
    PUSH(r->memory, whole, {.grid = grid, .rows = grid->rows.items, .count = grid->rows.count});
    if (grid->flaw.cause)
        return whole;
    const Restarts restarts = find_restarts(r, grid);
    for (size_t i = 0; i < grid->rows.count; i++) {
        const Gap gap = grid->rows.items[i].gap;
        if (i == 0 || (gap && restarts.at[i]) || (gap == GAP_WITH_HEADER && !restarts.are_sure))
            PUSH(r->memory, parts, {.grid = grid, .rows = &grid->rows.items[i]});
        LAST(parts)->count++;
    }
    Parts kept = {0};
    FOR_EACH (part, parts) {
        part->is_repeated = part < LAST(parts) && is_start_of(part, part + 1);
        if (!part->is_repeated && part->count < 2)
            return whole;
    }
    FOR_EACH (part, parts) {
        if (part->is_repeated)
            leave_part_out(r, part, false, "these rows are printed again below");
        else
            PUSH(r->memory, kept, *part);
    }
    return kept;
}

/* ---- Choosing ---- */

/* The last lines of text above its rows. */
static const char *title_of(Arena *memory, const Part *part) {
    enum { MOST_LINES = 2 };
    const Words titles = part->count ? part->rows[0].titles : (Words){0};
    const char *title = "";
    for (size_t i = titles.count > MOST_LINES ? titles.count - MOST_LINES : 0; i < titles.count;
         i++) {
        const char *line = titles.items[i] + strspn(titles.items[i], "#%=-* \t");
        size_t length = strlen(line);
        while (length > 0 && strchr("#=-*: \t", line[length - 1]))
            length--;
        appendf(memory, &title, "%s%.*s", *title ? " " : "", (int)length, line);
    }
    return title;
}

static bool holds_words(Arena *memory, const char *title, const char *words) {
    return strstr(textf(memory, "_%s_", heading_name(memory, folded(memory, title))),
                  textf(memory, "_%s_", heading_name(memory, folded(memory, words))));
}

static bool is_declared(const Reading *r, const Part *part) {
    const char *block = r->form->block;
    if (!block[strspn(block, "0123456789")])
        return strtoul(block, NULL, 10) == part->number;
    return holds_words(r->memory, part->title, block);
}

static bool has_all_names(const Grid *grid, const Grid *of) {
    FOR_EACH (column, of->columns)
        if (*column->name && column_named(grid, column->name) == grid->columns.count)
            return false;
    return !(grid->flaw.cause || of->flaw.cause);
}

static bool has_same_wanted(const TableForm *form, const Grid *a, const Grid *b) {
    for (size_t i = 0; i < form->wanted.count; i++) {
        const TableForm one = {.wanted = {form->wanted.items + i, 1}};
        if (!count_wanted(&one, a) != !count_wanted(&one, b))
            return false;
    }
    return true;
}

static size_t merit_of(const TableForm *form, const Part *part) {
    if (form->wanted.count)
        return 2 * count_wanted(form, part->grid) +
               (count_wanted(form, part->grid) || part->grid->has_header);
    return 4 * (count_known(form, part->grid->words, false) > 0) + 2 * part->grid->has_header +
           !part->grid->flaw.cause;
}

/* Those with the most of what the case wants. If it wants nothing by name, those like the first of
 * them. */
static void find_candidates(const Reading *r, Parts parts) {
    const Part *best = NULL;
    size_t most = 0;
    FOR_EACH (part, parts) {
        part->merit = part > parts.items && part->grid == part[-1].grid ? part[-1].merit
                                                                        : merit_of(r->form, part);
        const bool is_eligible = !r->form->block || is_declared(r, part);
        if (is_eligible && (!best || part->merit > most)) {
            best = part;
            most = part->merit;
        }
    }
    if (!best)
        die(EXIT_BAD_INPUT,
            "%s:1: `block` is '%s', but no block has that number or title; there %s %zu, and "
            "`helmcheck table` lists them",
            r->path, r->form->block, parts.count == 1 ? "is" : "are", parts.count);
    FOR_EACH (part, parts) {
        const bool is_alike = r->form->wanted.count && most > 1
                                  ? has_same_wanted(r->form, part->grid, best->grid)
                                  : has_all_names(part->grid, best->grid);
        part->is_candidate = part->grid == best->grid || (part->merit == most && is_alike);
        part->is_chosen = part->is_candidate && (!r->form->block || is_declared(r, part));
    }
}

/* It holds what is judged, but not the abscissa; or it may be more rows, under a line that only
 * looks like a header. */
static bool may_matter(const Reading *r, const Grid *other, const Grid *chosen) {
    const TableForm judged = {.wanted = r->form->judged},
                    abscissas = {.wanted = r->form->abscissas};
    if (r->form->block || !judged.wanted.count ||
        (r->form->is_lenient && !r->separator && !r->is_spaced))
        return false;
    if (count_wanted(&judged, other))
        return true;
    return r->is_spaced && other->has_header && other->line > chosen->line &&
           other->columns.count == chosen->columns.count && !count_wanted(&abscissas, other);
}

Parts choose_parts(Reading *r) {
    Parts parts = {0};
    FOR_EACH (grid, r->grids) {
        const Parts own = parts_of(r, grid);
        FOR_EACH (part, own) {
            part->number = parts.count + 1;
            part->title = title_of(r->memory, part);
            PUSH(r->memory, parts, *part);
        }
    }
    find_candidates(r, parts);
    const Part *chosen = NULL;
    FOR_EACH (part, parts) {
        if (part->is_chosen && part->grid->flaw.cause)
            die(EXIT_BAD_INPUT, "%s:%zu: %s", r->path, part->grid->flaw.line,
                part->grid->flaw.cause);
        if (part->is_chosen && !chosen)
            chosen = part;
    }
    assert(chosen);
    FOR_EACH (part, parts) {
        if (part->is_chosen)
            continue;
        if (may_matter(r, part->grid, chosen->grid))
            die(EXIT_BAD_INPUT,
                "%s:%zu: block %zu has other columns than block %zu, but may hold results too; say "
                "which to "
                "read, as in `block: %zu`",
                r->path, part->grid->line, part->number, chosen->number, chosen->number);
        const char *name = textf(r->memory, *part->title ? "block %zu, \"%.60s\"" : "block %zu",
                                 part->number, part->title);
        if (r->form->block)
            leave_part_out(r, part, false, textf(r->memory, "this is %s", name));
        else
            leave_part_out(r, part, true,
                           textf(r->memory,
                                 "this is %s, which has other columns and is left out; `block` "
                                 "says which to read",
                                 name));
    }
    return parts;
}
