/* Each planted fault must fail, under its own name and no other. Right programs must pass. */
#include "verify/tests/toy_program.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static const hsg_subject std_2d = {.method = HSG_STD, .dimension = 2, .degree = 1};
static const hsg_subject sparse_2d = {.method = HSG_SPARSE, .dimension = 2, .degree = 1};
static const hsg_subject other_1d = {HSG_OTHER, 1, 1, 2, 2, .no_field = false};
static const hsg_subject other_2d = {HSG_OTHER, 2, 1, 2, 2, .no_field = false};
static const toy_grid tsc = {2, 0.5};

static const char *const fields[] = {"waves", "precision", "agree*t", NULL};
static const char *const motion[] = {"time-order", "gyration", NULL};
static const char *const oscillation[] = {"oscillation", NULL};
static const char *const loop[] = {"flight", "force*", NULL};
static const char *const all[] = {"waves",   "precision", "periodicity", "linearity", "symmetry",
                                  "lattice", "charge",    "time-order",  "gyration",  "oscillation",
                                  "agree*",  "momentum",  "flight",      "force",     NULL};

static const char *const fault_names[] = {
    "opposite sign",       "constant factor", "swapped",  "shifted",
    "weights are ignored", "square box",      "reversed", "first order in time",
    "single precision",    "another scheme"};

/* The diagnoses of all checks, one after another. */
static hsg_verdict examine(hsg_subject subject, toy_program program, const char *const *claims,
                           char *text, size_t size)
{
    const char *patterns[16];
    hsg_engine engine = {.name = "toy", .context = &program, .answer = toy_answer};
    hsg_verify_options options = {.engine = &engine, .subject = &subject, .patterns = patterns};
    for (; *claims; claims++) {
        bool nodal = subject.method == HSG_STD || subject.method == HSG_SGCT;
        if ((strncmp(*claims, "agree", 5) != 0 || subject.method != HSG_OTHER) &&
            (strcmp(*claims, "momentum") != 0 || nodal))
            patterns[options.pattern_count++] = *claims;
    }
    hsg_report *report = NULL;
    hsg_error error;
    if (hsg_verify(&options, &report, &error) != HSG_OK)
        fail_msg("%s", error.message);
    text[0] = '\0';
    for (size_t i = 0; i < hsg_report_check_count(report); i++) {
        const hsg_check *check = hsg_report_check(report, i);
        if (check->verdict == HSG_VERDICT_FAIL || check->verdict == HSG_VERDICT_INCONCLUSIVE)
            hsg_format(text + strlen(text), size - strlen(text), "%s (%g): %s\n", check->id,
                       check->measured, check->diagnosis);
    }
    hsg_verdict verdict = hsg_report_verdict(report);
    hsg_report_free(report);
    return verdict;
}

static void expect_pass(hsg_subject subject, toy_program program)
{
    char text[16384];
    if (examine(subject, program, all, text, sizeof text) != HSG_VERDICT_PASS)
        fail_msg("a right program did not pass:\n%s", text);
}

/* `said` must be in the diagnosis, and no fault may be named that is not in `said`. */
static void expect(hsg_subject subject, toy_program program, const char *const *claims,
                   const char *said)
{
    char text[16384];
    if (examine(subject, program, claims, text, sizeof text) != HSG_VERDICT_FAIL)
        fail_msg("the fault \"%s\" did not fail:\n%s", said, text);
    if (!strstr(text, said))
        fail_msg("the diagnosis lacks \"%s\":\n%s", said, text);
    for (size_t i = 0; i < sizeof fault_names / sizeof *fault_names; i++)
        if (strstr(text, fault_names[i]) && !strstr(said, fault_names[i]))
            fail_msg("\"%s\" was taken for \"%s\":\n%s", said, fault_names[i], text);
}

static void expect_of_both(toy_program program, const char *const *claims, const char *said)
{
    expect(sparse_2d, program, claims, said);
    program.grid = tsc;
    expect(other_2d, program, claims, said);
}

static void right_programs_pass(void **state)
{
    (void)state;
    expect_pass(std_2d, (toy_program){.pusher = HEUN, .digits = 8});
    expect_pass((hsg_subject){.method = HSG_SPARSE, .dimension = 1, .degree = 1},
                (toy_program){.digits = 8});
    expect_pass(other_2d, (toy_program){.grid = tsc, .digits = 9});
    expect_pass(other_1d, (toy_program){.grid = {1, 0}, .pusher = HEUN, .digits = 10});
    hsg_subject first_order = {HSG_OTHER, 1, 1, 1, 1, .no_field = false};
    expect_pass(first_order, (toy_program){.grid = {0, 0.5}});
    expect_pass(first_order, (toy_program){.grid = {0, 0}});
}

static void sign_and_factors_are_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.field_excess = -2}, fields, "The field has the opposite sign.");
    expect(std_2d, (toy_program){.field_excess = 4 * HSG_PI - 1}, fields,
           "The field is off by a constant factor of 12.5664, which matches 4π");
    expect(other_2d, (toy_program){.grid = tsc, .field_excess = 4 * HSG_PI - 1}, fields,
           "constant factor of about 12.5, which matches 4π");
    expect(std_2d, (toy_program){.density_excess = 1 / (5.3 * 3.7) - 1}, fields,
           "density is off by a constant factor of 0.0509944, which matches 1 over the volume of "
           "the box");
    expect_of_both((toy_program){.fault = CELL_VOLUME_FORGOTTEN}, fields,
                   "constant factor of about 0.004");
    expect(std_2d, (toy_program){.fault = CELL_VOLUME_FORGOTTEN}, fields,
           "constant factor of 0.0766016, which matches the volume of a cell");
    expect(std_2d, (toy_program){.field_excess = 0.001}, fields, "constant factor of 1.001.");
}

static void geometry_faults_are_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.fault = COMPONENTS_SWAPPED}, fields,
                   "axes swapped: ex holds E_y");
    expect_of_both((toy_program){.fault = DEPOSIT_TRANSPOSED}, fields,
                   "axes x and y would give if they were swapped");
    expect_of_both((toy_program){.fault = DEPOSIT_SHIFTED}, fields,
                   "shifted by half a cell along every axis, toward larger");
    expect_of_both((toy_program){.fault = GATHER_SHIFTED_ALONG_Y}, fields,
                   "shifted by half a cell along y, toward smaller");
    expect_of_both((toy_program){.fault = SQUARE_BOX}, fields, "as if a square box were assumed");
    expect(std_2d, (toy_program){.fault = WRONG_DEGREE}, fields,
           "another scheme: --method std --degree 3");
    expect(std_2d, (toy_program){.fault = CLAMPED}, (const char *const[]){"periodicity", NULL},
           "boxes-away");
}

static void ignored_input_is_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.fault = WEIGHTS_IGNORED}, fields, "The weights are ignored");
    expect_of_both((toy_program){.fault = POSITIONS_IGNORED}, fields, "does not depend on where");
    expect_of_both((toy_program){.density_excess = -1}, fields, "zero at every probe");
}

static void lost_digits_are_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.fault = SINGLE_INPUT}, fields, "as in single precision");
    expect_of_both((toy_program){.fault = SINGLE_OUTPUT, .digits = 9}, fields,
                   "held in single precision");
    expect(std_2d, (toy_program){.digits = 6}, fields, "printed to 6 significant digits");
}

static void pusher_faults_are_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.fault = B_REVERSED}, motion, "as if B were reversed");
    expect_of_both((toy_program){.pusher = EULER}, motion, "first order in time");
    expect_of_both((toy_program){.pusher = SYMPLECTIC_EULER}, motion, "first order in time");
    expect_of_both((toy_program){.pusher = HALF_STEP_OFF}, motion,
                   "first order in time: halving the step halves its error. The positions "
                   "converge faster");
    expect(std_2d, (toy_program){.fault = MASS_IGNORED}, motion, "as if the mass were 1");
}

static void force_faults_are_named(void **state)
{
    (void)state;
    expect(other_1d, (toy_program){.grid = tsc, .force_excess = -2}, oscillation, "opposite sign");
    expect(other_1d, (toy_program){.grid = tsc, .force_excess = -1}, oscillation,
           "next to no force");
    expect(other_1d, (toy_program){.grid = tsc, .force_excess = 1}, oscillation, "about 2 times");
    expect(other_1d, (toy_program){.grid = tsc, .force_excess = 0.05}, oscillation, "along-x");
    expect(other_1d, (toy_program){.grid = tsc, .fault = MASS_IGNORED}, oscillation, "by the mass");
    expect(other_1d, (toy_program){.grid = tsc, .fault = STALE_PROBES}, oscillation,
           "that of the first state");
    expect(std_2d, (toy_program){.force_excess = 0.02},
           (const char *const[]){"agreement-in-time", NULL}, "particles");
    expect(std_2d, (toy_program){.fault = DEPOSIT_SHIFTED}, (const char *const[]){"momentum", NULL},
           "change");
}

static void faults_of_the_time_loop_alone_are_named(void **state)
{
    (void)state;
    expect_of_both((toy_program){.fault = FORCE_SHIFTED}, loop, "Compare the two interpolations");
    expect_of_both((toy_program){.fault = CHARGE_SIGN_FIXED}, loop, "gain -1 times the velocity");
    expect_of_both((toy_program){.force_excess = 0.02}, loop, "off by a factor of 1.0200");
    expect(std_2d, (toy_program){.force_excess = 0.001}, loop, "gain 1.001 times the velocity");
    expect_of_both((toy_program){.fault = WALLS}, loop, "through the opposite face");
    expect_of_both((toy_program){.fault = ROWS_EXCHANGED}, loop, "in another order");
    expect_of_both((toy_program){.fault = STEP_MISSING}, loop, "as in 28 steps, not in 29");
    expect_of_both((toy_program){.fault = SINGLE_VELOCITIES}, loop,
                   "velocities are held in single precision");
    expect_of_both((toy_program){.fault = B_SIGN_LOST}, motion, "one of the two signs is lost");
}

static void a_look_alike_is_not_named(void **state)
{
    (void)state;
    /* 2.05 is the square of the ratio of the sides, as if they were swapped. */
    expect_of_both((toy_program){.fault = EY_DOUBLED}, fields, "waves");
    expect(sparse_2d, (toy_program){.force_excess = -9}, motion, "says little about the time step");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_programs_pass),
        cmocka_unit_test(sign_and_factors_are_named),
        cmocka_unit_test(geometry_faults_are_named),
        cmocka_unit_test(ignored_input_is_named),
        cmocka_unit_test(lost_digits_are_named),
        cmocka_unit_test(pusher_faults_are_named),
        cmocka_unit_test(force_faults_are_named),
        cmocka_unit_test(faults_of_the_time_loop_alone_are_named),
        cmocka_unit_test(a_look_alike_is_not_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
