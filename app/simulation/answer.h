/* A job folder, answered by one of our engines. */
#ifndef APP_ANSWER_H
#define APP_ANSWER_H

#include "hsgpic.h"

hsg_status app_answer_job(const hsg_backend *backend, const char *folder, const char *out,
                          hsg_error *error);

#endif
