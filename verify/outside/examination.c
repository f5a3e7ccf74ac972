#include "verify/outside/examination.h"

#include "io/escape.h"
#include "io/files.h"
#include "verify/trial/witness.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

hsg_verify_options hsg_check_verify_options(const hsg_check_options *options,
                                            const hsg_engine *engine)
{
    return (hsg_verify_options){.engine = engine,
                                .subject = &options->subject,
                                .seed = options->seed,
                                .pattern_count = options->pattern_count,
                                .patterns = options->patterns,
                                .progress = options->progress};
}

hsg_status hsg_check_select(hsg_selection *selection, const hsg_check_options *options,
                            hsg_error *error)
{
    *selection = (hsg_selection){0};
    const hsg_subject *subject = &options->subject;
    const hsg_scheme scheme = {
        subject->method, {subject->dimension, {1, 1, 1}}, 1, subject->degree};
    const hsg_verify_options asked = hsg_check_verify_options(options, NULL);
    HSG_TRY(hsg_scheme_validate(&scheme, error));
    return hsg_selection_choose(selection, &asked, error);
}

hsg_status hsg_check_write_job(const hsg_check_options *options, const char *folder,
                               const hsg_scheme *scheme, const hsg_job *job, hsg_error *error)
{
    const hsg_problem problem = hsg_problem_in_box(scheme, options->habits.walls);
    return hsg_job_write(folder, &problem, job, error);
}

hsg_answer_kind hsg_check_answer_kind(const hsg_check_options *options)
{
    if (options->subject.no_field)
        return HSG_DENSITY_ONLY;
    return hsg_habits_have_walls(&options->habits) ? HSG_WITH_WEIGHTS : HSG_DENSITY_AND_FIELD;
}

static hsg_status write_answers(const char *folder, const char *name,
                                const hsg_experiment *answered, hsg_error *error)
{
    hsg_path path;
    hsg_stored_job view;
    hsg_experiment_view(answered, &answered->end, &view);
    view.job.probes = &view.probes;
    HSG_TRY(hsg_path_format(&path, error, "%s/%s", folder, name));
    return hsg_answers_write(path.text, &answered->scheme, &view.job, error);
}

/* The answers lie in folders of their own, so that a replay cannot be taken for them. */
static hsg_status write_job(const hsg_check_options *options, const char *folder,
                            const hsg_kept_job *kept, hsg_error *error)
{
    hsg_stored_job view;
    hsg_experiment_view(&kept->job, &kept->job.start, &view);
    HSG_TRY(hsg_check_write_job(options, folder, &kept->job.scheme, &view.job, error));
    if (kept->answered)
        HSG_TRY(write_answers(folder, "answered", &kept->job, error));
    return kept->has_expected ? write_answers(folder, "expected", &kept->expected, error) : HSG_OK;
}

static char *replay_command(const char *const *command, const char *folder)
{
    hsg_buffer line;
    if (!hsg_buffer_open(&line))
        return hsg_buffer_close(&line);
    if (!command || !command[0])
        fputs("COMMAND ", line.stream);
    for (; command && *command; command++) {
        hsg_shell_quote(line.stream, *command);
        fputc(' ', line.stream);
    }
    hsg_shell_quote(line.stream, folder);
    return hsg_buffer_close(&line);
}

static hsg_status write_script(const char *folder, const char *id, const char *command,
                               hsg_error *error)
{
    char *here = realpath(".", NULL);
    if (!here)
        return hsg_system_error("find", "the working folder", error);
    hsg_output script;
    hsg_status status = hsg_output_open(&script, folder, "replay.sh", error);
    if (status == HSG_OK) {
        fprintf(script.stream, "#!/bin/sh\n# A job behind the failure of %s.\ncd ", id);
        hsg_shell_quote(script.stream, here);
        fprintf(script.stream, " &&\n%s\n", command);
        status = hsg_output_close(&script, error);
    }
    free(here);
    return status;
}

static hsg_status write_replay(const hsg_check_options *options, const char *folder, const char *id,
                               hsg_report *report, hsg_error *error)
{
    char *absolute = realpath(folder, NULL);
    if (!absolute)
        return hsg_system_error("find", folder, error);
    char *command = replay_command(options->command, absolute);
    hsg_status status = command ? write_script(folder, id, command, error)
                                : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a command");
    HSG_FACT(report, "failing_check", "%s", id);
    HSG_FACT(report, "failing_job", "%s", absolute);
    /* A command that is cut off must not be offered. */
    bool fits = command && strlen(command) < sizeof((hsg_fact *)NULL)->value;
    HSG_FACT(report, "replay", "%s", fits ? command : "sh replay.sh # in the job's folder");
    free(command);
    free(absolute);
    return status;
}

/* Replace OUT/failing-job, or only remove it if no job was kept, and tell the report. */
static hsg_status keep_failing_job(const hsg_check_options *options, const hsg_kept_job *kept,
                                   hsg_report *report, hsg_error *error)
{
    hsg_path folder;
    HSG_TRY(hsg_path_format(&folder, error, "%s/failing-job", options->out));
    hsg_folder_discard(folder.text);
    if (!kept)
        return HSG_OK;
    HSG_TRY(write_job(options, folder.text, kept, error));
    return write_replay(options, folder.text, kept->id, report, error);
}

hsg_status hsg_check_run(const hsg_check_options *options, hsg_verify_options *verify,
                         hsg_report **report, hsg_error *error)
{
    hsg_witness *witness = hsg_witness_insert(verify);
    if (!witness)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory to keep a failing job");
    hsg_status status = hsg_verify_with_habits(verify, &options->habits, report, error);
    char *text = hsg_check_options_text(options);
    if (status == HSG_OK && text)
        HSG_FACT(*report, "options", "%s", text);
    else if (status == HSG_OK)
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
    free(text);
    if (status == HSG_OK)
        status = keep_failing_job(options, hsg_witness_choose(witness, *report), *report, error);
    hsg_witness_free(witness);
    return status;
}

hsg_status hsg_check_add(hsg_report *report, const char *statement, const hsg_check *check,
                         hsg_error *error)
{
    hsg_section section = {0};
    HSG_WRITE(section.id, "%.*s", (int)strcspn(check->id, "/"), check->id);
    HSG_WRITE(section.statement, "%s", statement);
    hsg_section_add(&section, check);
    return hsg_report_add(report, &section, error);
}

static void write_options(FILE *stream, const hsg_check_options *options)
{
    const hsg_subject *subject = &options->subject;
    for (size_t i = 0; i < options->pattern_count; i++) {
        hsg_shell_quote(stream, options->patterns[i]);
        fputc(' ', stream);
    }
    fprintf(stream, "--method %s --degree %d --dimension %d", hsg_method_name(subject->method),
            subject->degree, subject->dimension);
    if (subject->method == HSG_OTHER)
        fprintf(stream, " --density-order %.15g", subject->density_order);
    if (subject->method == HSG_OTHER && !subject->no_field)
        fprintf(stream, " --field-order %.15g", subject->field_order);
    fputs(subject->no_field ? " --deposit-only" : "", stream);
    fputs(subject->no_steps ? " --no-time-loop" : "", stream);
    fputs(subject->no_magnetic_field ? " --no-magnetic-field" : "", stream);
    const hsg_habits *habits = &options->habits;
    for (int habit = 0; habit < HSG_HABIT_COUNT; habit++)
        if (habits->has[habit])
            fprintf(stream, " --%s", hsg_habit_option((hsg_habit)habit));
    if (habits->finest)
        fprintf(stream, " --levels %d:%d", habits->coarsest, habits->finest);
    if (habits->logarithms)
        fprintf(stream, " --logarithms %d", habits->logarithms);
    if (hsg_habits_have_walls(habits))
        fprintf(stream, " --walls %s", hsg_habits_walls_name(habits).text);
    fprintf(stream, " --seed %" PRIu64, options->seed);
}

char *hsg_check_options_text(const hsg_check_options *options)
{
    hsg_buffer buffer;
    if (hsg_buffer_open(&buffer))
        write_options(buffer.stream, options);
    return hsg_buffer_close(&buffer);
}
