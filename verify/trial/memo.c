#include "verify/trial/memo.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char text[128];
} key;

struct hsg_memo_entry {
    hsg_memo_entry *next;
    key key;
    size_t size;
    unsigned char value[];
};

void hsg_memo_start(hsg_memo *memo)
{
    memo->entries = NULL;
    omp_init_lock(&memo->large);
    omp_init_lock(&memo->lock);
}

void hsg_memo_end(hsg_memo *memo)
{
    while (memo->entries) {
        hsg_memo_entry *entry = memo->entries;
        memo->entries = entry->next;
        free(entry);
    }
    omp_destroy_lock(&memo->large);
    omp_destroy_lock(&memo->lock);
}

static key key_of(const hsg_trial *trial, const char *name)
{
    const hsg_variant *variant = &trial->variant;
    const char *map = hsg_problem_map_name(&trial->problem);
    key made;
    HSG_WRITE(made.text, "%d %d %d %s %s %s", (int)variant->method, variant->dimension,
              variant->degree, hsg_problem_walls_name(&trial->problem).text, map ? map : "", name);
    return made;
}

bool hsg_memo_recall(const hsg_trial *trial, const char *name, void *value, size_t size)
{
    const key wanted = key_of(trial, name);
    omp_set_lock(&trial->memo->lock);
    const hsg_memo_entry *entry = trial->memo->entries;
    while (entry && !(entry->size == size && strcmp(entry->key.text, wanted.text) == 0))
        entry = entry->next;
    omp_unset_lock(&trial->memo->lock);
    if (entry)
        memcpy(value, entry->value, size);
    return entry;
}

hsg_status hsg_memo_keep(const hsg_trial *trial, const char *name, const void *value, size_t size)
{
    hsg_memo_entry *entry = malloc(sizeof *entry + size);
    if (!entry)
        return HSG_FAIL(trial->error, HSG_NO_MEMORY, "no memory to keep a measurement");
    entry->key = key_of(trial, name);
    entry->size = size;
    memcpy(entry->value, value, size);
    omp_set_lock(&trial->memo->lock);
    entry->next = trial->memo->entries;
    trial->memo->entries = entry;
    omp_unset_lock(&trial->memo->lock);
    return HSG_OK;
}
