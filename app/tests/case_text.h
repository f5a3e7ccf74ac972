/* A case from text, with at most one override. */
#ifndef APP_TESTS_CASE_TEXT_H
#define APP_TESTS_CASE_TEXT_H

#include "verify/case/case.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static hsg_error error;

static inline hsg_status parse(hsg_case *result, const char *text, const char *set)
{
    return hsg_case_parse(result, "f.ini", (const unsigned char *)text, strlen(text),
                          (hsg_overrides){set != NULL, &set}, &error);
}

static inline void accept(hsg_case *result, const char *text, const char *set)
{
    if (parse(result, text, set) != HSG_OK)
        fail_msg("%s\n%s", text, error.message);
}

#endif
