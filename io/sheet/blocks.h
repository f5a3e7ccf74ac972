/* What a sheet is made of, and the words that its caller lends it. */
#ifndef HSG_BLOCKS_H
#define HSG_BLOCKS_H

#include "io/table.h"

typedef enum {
    HSG_UNKNOWN_NAME,
    HSG_VARIED_NAME,  /* what changes from row to row on purpose */
    HSG_RESULT_NAME,  /* what the caller has come for */
    HSG_DERIVED_NAME, /* computed from two rows, so that the first row may lack it */
    HSG_OTHER_NAME
} hsg_name_kind;

/* The caller's words. They tell a header from a title, and where a name with a space in it ends. */
typedef struct {
    hsg_name_kind (*kind_of)(hsg_span name, const void *context);
    const void *context;
    const char *endings; /* words that close a longer name, as a list for hsg_word_is */
} hsg_vocabulary;

static inline hsg_name_kind hsg_kind_of(const hsg_vocabulary *vocabulary, hsg_span name)
{
    return vocabulary->kind_of(name, vocabulary->context);
}

/* Rows that follow one another with nothing between them. */
typedef struct {
    size_t first_row;
    hsg_span title;   /* the line above them, perhaps a comment; or empty */
    hsg_span heading; /* the line above that */
    bool announced;   /* by a title that is no comment, rather than by a mere gap */
} hsg_part;

/* All rows under one header, or under its repetitions. */
typedef struct {
    hsg_table table; /* its text is the sheet's; a column may have an empty name */
    bool commented;  /* the header is a comment, and so might be a title after all */
    size_t part_count;
    hsg_part *parts;
} hsg_sheet_block;

typedef struct {
    char name[512];
    hsg_text text;
    size_t count; /* at least 1 */
    hsg_sheet_block *blocks;
    hsg_line summary; /* the first line that was passed over below a row; number 0 for none */
} hsg_sheet;

#endif
