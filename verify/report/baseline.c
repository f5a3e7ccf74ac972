#include "verify/report/baseline.h"

#include "io/files.h"
#include "verify/report/report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_constant(const hsg_check *check)
{
    return check->drift > 0 && check->verdict != HSG_VERDICT_SKIPPED;
}

static hsg_constant constant_of(const hsg_check *check, hsg_profile profile)
{
    hsg_constant constant = {.profile = profile, .value = check->measured};
    HSG_WRITE(constant.id, "%s", check->id);
    return constant;
}

static bool is_selected(const hsg_constant *constant, const hsg_verify_options *options)
{
    return constant->profile == options->profile && hsg_patterns_select(options, constant->id);
}

hsg_status hsg_baseline_load_for(hsg_baseline *baseline, const char *folder, hsg_profile profile,
                                 hsg_error *error)
{
    HSG_TRY(hsg_baseline_load(baseline, folder, error));
    for (size_t k = 0; k < baseline->count; k++)
        if (baseline->constants[k].profile == profile)
            return HSG_OK;
    return HSG_FAIL(error, HSG_INVALID,
                    "%s/" HSG_BASELINE_FILE " has nothing for the %s profile; record it with "
                    "--profile %s --write-baseline",
                    folder, hsg_profile_name(profile), hsg_profile_name(profile));
}

hsg_status hsg_baseline_prepare(hsg_baseline *baseline, const char *folder, hsg_error *error)
{
    hsg_path path;
    HSG_TRY(hsg_folder_prepare(folder, error));
    HSG_TRY(hsg_path_format(&path, error, "%s/" HSG_BASELINE_FILE, folder));
    if (access(path.text, F_OK) != 0)
        return HSG_OK;
    hsg_error why;
    const hsg_status status = hsg_baseline_load(baseline, folder, &why);
    if (status != HSG_OK)
        hsg_error_set(error, "%s; remove it to record a new one", why.message);
    return status;
}

static const hsg_check *find_constant(const hsg_report *report, const char *id)
{
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].check_count; k++) {
            const hsg_check *check = &report->sections[s].checks[k];
            if (is_constant(check) && strcmp(check->id, id) == 0)
                return check;
        }
    return NULL;
}

static hsg_check *add_check(hsg_section *section, const char *id, hsg_verdict verdict,
                            double measured, double expected)
{
    hsg_check check = {
        .verdict = verdict, .measured = measured, .expected = expected, .low = NAN, .high = NAN};
    HSG_WRITE(check.id, "%s/%s", section->id, id);
    return hsg_section_add(section, &check);
}

/* True if the constant is as it was; otherwise the section gains a failure. */
static bool holds(hsg_section *section, const hsg_constant *old, const hsg_check *now)
{
    if (!now) {
        HSG_WRITE(add_check(section, old->id, HSG_VERDICT_FAIL, NAN, old->value)->diagnosis,
                  "The baseline has this constant, but the run did not measure it.");
        return false;
    }
    const double room = now->drift * fabs(old->value);
    if (fabs(now->measured - old->value) <= room)
        return true;
    hsg_check *check = add_check(section, old->id, HSG_VERDICT_FAIL, now->measured, old->value);
    check->low = old->value - room;
    check->high = old->value + room;
    HSG_WRITE(check->tolerance, "What another compiler's round-off can change.");
    HSG_WRITE(check->diagnosis,
              "Drifted from %.10g to %.10g: a relative change of %+.2g, where round-off explains "
              "%.2g.",
              old->value, now->measured, now->measured / old->value - 1, now->drift);
    return false;
}

static void list_new_constants(hsg_section *section, const hsg_baseline *baseline,
                               hsg_profile profile, const hsg_report *report)
{
    const size_t count = hsg_report_check_count(report);
    for (size_t k = 0; k < count; k++) {
        const hsg_check *check = hsg_report_check(report, k);
        const hsg_constant key = constant_of(check, profile);
        if (is_constant(check) &&
            (baseline->count == 0 ||
             !bsearch(&key, baseline->constants, baseline->count, sizeof key, hsg_constant_order)))
            HSG_WRITE(add_check(section, key.id, HSG_VERDICT_SKIPPED, key.value, NAN)->note,
                      "Not in the baseline; --write-baseline adds it.");
    }
}

hsg_status hsg_baseline_compare(const hsg_baseline *baseline, const hsg_verify_options *options,
                                hsg_report *report, hsg_error *error)
{
    hsg_section section = {.id = "baseline",
                           .statement = "The error constants are those of the baseline."};
    double compared = 0;
    double unchanged = 0;
    for (size_t k = 0; k < baseline->count; k++) {
        const hsg_constant *old = &baseline->constants[k];
        if (!is_selected(old, options))
            continue;
        compared++;
        unchanged += holds(&section, old, find_constant(report, old->id));
    }
    list_new_constants(&section, baseline, options->profile, report);
    hsg_check *total =
        add_check(&section, "constants-unchanged",
                  hsg_verdict_within(unchanged, compared, compared), unchanged, compared);
    total->low = total->high = compared;
    HSG_WRITE(total->tolerance,
              "Every constant of the claims that ran, each within its round-off.");
    if (compared == 0) {
        total->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(total->diagnosis, "The baseline has no constant for the claims that ran.");
    }
    return hsg_report_add(report, &section, error);
}

hsg_status hsg_baseline_update(hsg_baseline *baseline, const hsg_verify_options *options,
                               const hsg_report *report, hsg_error *error)
{
    if (hsg_report_verdict(report) != HSG_VERDICT_PASS)
        return HSG_FAIL(error, HSG_INVALID, "a run that did not pass cannot be a baseline");
    const size_t check_count = hsg_report_check_count(report);
    hsg_constant *constants = calloc(baseline->count + check_count, sizeof *constants);
    if (!constants)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for the baseline");
    size_t count = 0;
    for (size_t k = 0; k < check_count; k++) {
        const hsg_check *check = hsg_report_check(report, k);
        if (is_constant(check) && find_constant(report, check->id) == check)
            constants[count++] = constant_of(check, options->profile);
    }
    if (count == 0) {
        free(constants);
        return HSG_FAIL(error, HSG_INVALID, "the claims that ran have no constant for a baseline");
    }
    for (size_t k = 0; k < baseline->count; k++)
        if (!is_selected(&baseline->constants[k], options))
            constants[count++] = baseline->constants[k];
    qsort(constants, count, sizeof *constants, hsg_constant_order);
    free(baseline->constants);
    *baseline = (hsg_baseline){count, constants};
    return HSG_OK;
}
