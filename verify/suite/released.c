/* The entries of hsgpic_verify.h, which take a caller's engine and make a back end of it. */
#include "verify/suite/suite.h"

static hsg_status verify_engine(const hsg_verify_options *options, hsg_engine_maker *maker,
                                const hsg_habits *habits, hsg_report **report, hsg_error *error)
{
    *report = NULL;
    if (!options->engine)
        return HSG_FAIL(error, HSG_INVALID, "there is no engine to verify");
    const hsg_backend backend = hsg_backend_of(options->engine, maker);
    return hsg_verify_backend(options, &backend, habits, report, error);
}

hsg_status hsg_verify(const hsg_verify_options *options, hsg_report **report, hsg_error *error)
{
    return verify_engine(options, NULL, NULL, report, error);
}

hsg_status hsg_verify_with_habits(const hsg_verify_options *options, const hsg_habits *habits,
                                  hsg_report **report, hsg_error *error)
{
    return verify_engine(options, NULL, habits, report, error);
}

hsg_status hsg_verify_in_domains(const hsg_verify_options *options, hsg_engine_maker *maker,
                                 hsg_report **report, hsg_error *error)
{
    return verify_engine(options, options->subject ? NULL : maker, NULL, report, error);
}
