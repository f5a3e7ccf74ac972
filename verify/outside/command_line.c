/* Options and commands as text that can be pasted into a shell. */
#include "verify/outside/check.h"

#include "io/escape.h"
#include "io/files.h"

#include <inttypes.h>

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
