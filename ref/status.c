#include "hsgpic.h"

#include <stdarg.h>
#include <stdio.h>

void hsg_error_set(hsg_error *error, const char *format, ...)
{
    if (!error)
        return;
    hsg_error fresh; /* the arguments may quote the old message */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    *error = fresh;
}
