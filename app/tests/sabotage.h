/* Make one allocation or write fail, and keep the list of live blocks. The linker sends the
 * library's calls here (--wrap); CHOLMOD and cJSON have hooks of their own. One thread only. */
#ifndef APP_TESTS_SABOTAGE_H
#define APP_TESTS_SABOTAGE_H

#include <SuiteSparse_config.h>
#include <cjson/cJSON.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { MOST_BLOCKS = 1 << 14 };

static struct {
    long countdown; /* the call that takes it to 0 fails */
    size_t block_count;
    void *blocks[MOST_BLOCKS];
} sabotage;

static bool fails_with(int code)
{
    if (--sabotage.countdown != 0)
        return false;
    errno = code;
    return true;
}

static void *remember(void *block)
{
    if (block && sabotage.block_count == MOST_BLOCKS)
        abort();
    if (block)
        sabotage.blocks[sabotage.block_count++] = block;
    return block;
}

static void forget(const void *block)
{
    for (size_t k = sabotage.block_count; k-- > 0;)
        if (sabotage.blocks[k] == block) {
            sabotage.blocks[k] = sabotage.blocks[--sabotage.block_count];
            return;
        }
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker fixes these names */
#define WRAP(type, name, parameters)                                                               \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters;                                                                 \
    type __wrap_##name parameters

WRAP(void *, malloc, (size_t size))
{
    return fails_with(ENOMEM) ? NULL : remember(__real_malloc(size));
}

WRAP(void *, calloc, (size_t count, size_t size))
{
    return fails_with(ENOMEM) ? NULL : remember(__real_calloc(count, size));
}

WRAP(void *, aligned_alloc, (size_t alignment, size_t size))
{
    return fails_with(ENOMEM) ? NULL : remember(__real_aligned_alloc(alignment, size));
}

WRAP(int, posix_memalign, (void **block, size_t alignment, size_t size))
{
    const int code = fails_with(ENOMEM) ? ENOMEM : __real_posix_memalign(block, alignment, size);
    remember(code ? NULL : *block);
    return code;
}

WRAP(void *, realloc, (void *block, size_t size))
{
    if (fails_with(ENOMEM))
        return NULL;
    forget(block);
    return remember(__real_realloc(block, size));
}

WRAP(void, free, (void *block))
{
    forget(block);
    __real_free(block);
}

/* A file for writing has two ways to fail: it does not open, or the disk is full. */
WRAP(FILE *, fopen, (const char *path, const char *mode))
{
    if (mode[0] == 'w' && fails_with(EMFILE))
        return NULL;
    FILE *file = __real_fopen(path, mode);
    if (!file || mode[0] != 'w' || !fails_with(ENOSPC))
        return file;
    fclose(file);
    return __real_fopen("/dev/full", "r+");
}

WRAP(int, rename, (const char *from, const char *to))
{
    return fails_with(EIO) ? -1 : __real_rename(from, to);
}

WRAP(int, mkdir, (const char *path, mode_t mode))
{
    return fails_with(ENOSPC) ? -1 : __real_mkdir(path, mode);
}

static void sabotage_other_libraries(void)
{
    cJSON_InitHooks(&(cJSON_Hooks){__wrap_malloc, __wrap_free});
#if SUITESPARSE_MAIN_VERSION >= 7
    SuiteSparse_config_malloc_func_set(__wrap_malloc);
    SuiteSparse_config_calloc_func_set(__wrap_calloc);
    SuiteSparse_config_realloc_func_set(__wrap_realloc);
    SuiteSparse_config_free_func_set(__wrap_free);
#else
    SuiteSparse_config.malloc_func = __wrap_malloc;
    SuiteSparse_config.calloc_func = __wrap_calloc;
    SuiteSparse_config.realloc_func = __wrap_realloc;
    SuiteSparse_config.free_func = __wrap_free;
#endif
}
/* NOLINTEND(bugprone-reserved-identifier) */

#endif
