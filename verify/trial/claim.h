/* A claim is a statement and the experiment that tests it, tried on each of its variants. */
#ifndef HSG_CLAIM_H
#define HSG_CLAIM_H

#include "verify/measure/norm.h"
#include "verify/report/report.h"
#include "verify/trial/habits.h"

#include <math.h>
#include <setjmp.h>

/* Ids name it as in "hsg-sparse-2d-p3". */
typedef struct {
    hsg_method method;
    int dimension;
    int degree;
    hsg_profile profile; /* the first profile that has it */
} hsg_variant;

/* A claim's list of variants. Beside single ones it may hold runs of them, by method and then by
 * degree: HSG_NODAL(HSG_P1_P3, 2, HSG_QUICK) is SGCT and STD in 2D, each at degrees 1 and 3. */
#define HSG_VARIANTS(...) ((const hsg_variant[]){__VA_ARGS__, {0}})
// clang-format off
#define HSG_P1(method, d, profile) {method, d, 1, profile}
#define HSG_P3(method, d, profile) {method, d, 3, profile}
#define HSG_P5(method, d, profile) {method, d, 5, profile}
#define HSG_P2_P4_P5(method, d, profile) \
    {method, d, 2, profile}, {method, d, 4, profile}, HSG_P5(method, d, profile)
// clang-format on
#define HSG_P1_P3(...) HSG_P1(__VA_ARGS__), HSG_P3(__VA_ARGS__)
#define HSG_P1_P3_P5(...) HSG_P1_P3(__VA_ARGS__), HSG_P5(__VA_ARGS__)
#define HSG_GALERKIN(degrees, ...) degrees(HSG_SPARSE, __VA_ARGS__), degrees(HSG_FULL, __VA_ARGS__)
#define HSG_NODAL(degrees, ...) degrees(HSG_SGCT, __VA_ARGS__), degrees(HSG_STD, __VA_ARGS__)
#define HSG_EACH_METHOD(...) HSG_GALERKIN(__VA_ARGS__), HSG_NODAL(__VA_ARGS__)

typedef struct hsg_memo hsg_memo;
typedef struct hsg_owned hsg_owned;

/* One claim on one variant. Its first failure ends it, as a failed assertion ends a unit test: a
 * function that is given the trial does not return if the solver gives no answer or memory runs
 * out. So across such a call a claim holds only memory that the trial owns. */
typedef struct {
    const hsg_verify_options *options;
    const hsg_habits *habits;   /* never NULL */
    const hsg_backend *backend; /* under test */
    hsg_variant variant;
    hsg_problem problem; /* the variant in its domain; each job has a level of its own */
    char id[96];         /* claim/variant */
    hsg_section section;
    hsg_memo *memo;    /* measurements that the claims of a run share */
    hsg_owned *owned;  /* the experiments of jobs.h */
    jmp_buf *end;      /* where a failure leads */
    hsg_status status; /* that failure */
    hsg_error *error;
} hsg_trial;

typedef enum {
    HSG_THROUGH_DOOR, /* the default: asks the engine, but more than a job folder can hold */
    HSG_PORTABLE,     /* also runs on an hsg_subject, which is then its only variant */
    HSG_SUBJECT_ONLY,
    HSG_MATHEMATICS /* asks no engine: about the spaces, the matrices or the sampler */
} hsg_scope;

/* What a subject must do, or else have the claim reported as skipped. */
typedef struct {
    bool field;
    bool steps;
    bool magnetic_field;
    bool walls;         /* a portable claim then runs in each domain of studies/domains.h */
    bool periodic;      /* no walls at all */
    bool periodic_axis; /* one at least */
    bool local_shapes;  /* between walls: neither sparse grids nor Galerkin's projection */
    hsg_release since;  /* the first that wrote its jobs */
} hsg_needs;

/* A trial that ends in HSG_SOLVER_FAILED or HSG_NUMERICAL gets a failed check with the message as
 * its diagnosis. Any other error ends the whole verification. */
typedef struct {
    const char *id;
    const char *statement;
    hsg_group group;
    hsg_scope scope;
    hsg_needs needs;
    bool universal;              /* holds with tight limits for every discretisation */
    bool seeded;                 /* its limits are statistical */
    const hsg_variant *variants; /* up to one of dimension 0; NULL for a single, unnamed trial */
    bool (*concerns)(const hsg_subject *subject); /* NULL where every subject is concerned */
    void (*run)(hsg_trial *trial);
} hsg_claim;

/* For a trial that has its options and its variant. Its problem becomes a box between the declared
 * walls, with unequal sides unless the solver needs square cells. A claim may replace it. */
void hsg_trial_prepare(hsg_trial *trial, const hsg_backend *backend, const hsg_habits *habits);

/* The trial's problem on a level, and its scheme. */
hsg_problem hsg_trial_problem(const hsg_trial *trial, int level);
hsg_scheme hsg_trial_scheme(const hsg_trial *trial, int level);

/* Run a claim, or a part of one, unless the trial has failed. A failure returns here, with the
 * trial's status set. The caller may then still add checks, but asks no more. */
void hsg_trial_attempt(hsg_trial *trial, void (*part)(hsg_trial *trial));

/* End the trial with a status that trial->error explains; the second, unless it is HSG_OK. */
_Noreturn void hsg_trial_fail(hsg_trial *trial, hsg_status status);
void hsg_trial_require(hsg_trial *trial, hsg_status status);

/* Open the solver under test on the scheme in the trial's domain, answer one job and close it. */
void hsg_trial_answer(hsg_trial *trial, const hsg_scheme *scheme, const hsg_job *job);

/* The same for a job of no steps and one species. */
void hsg_trial_deposit(hsg_trial *trial, const hsg_scheme *scheme, const hsg_particles *particles,
                       double charge, hsg_probes *probes);

typedef struct {
    double expected;
    double low;
    double high;
    const char *reason;
} hsg_limits;

hsg_limits hsg_near(double expected, double tolerance, const char *reason);
hsg_limits hsg_at_most(double bound, const char *reason);
hsg_limits hsg_at_least(double bound, const char *reason);

/* A check without an id, judged against the limits. */
hsg_check hsg_check_of(double measured, hsg_limits limits);

/* A name for a check, as by printf. It lasts to the end of the enclosing block. */
#define HSG_NAME(...) hsg_format((char[64]){0}, 64, __VA_ARGS__)

/* Add the check ID/QUANTITY, judged against the limits. Notes may be written into the result. */
hsg_check *hsg_trial_check(hsg_trial *trial, const char *quantity, double measured,
                           hsg_limits limits);

/* Mark a check as the evidence that a statement is false as printed. It passes when the evidence
 * holds, and its note says what the evidence shows. */
#define HSG_NOTE_COUNTER_EXAMPLE(check, ...)                                                       \
    HSG_WRITE((check)->note, HSG_COUNTER_EXAMPLE " " __VA_ARGS__)

void hsg_trial_skip(hsg_trial *trial, const char *quantity, const char *reason);

/* A pass means nothing if the limits would also pass the value that a gross fault gives. Such a
 * check becomes a skipped one. */
void hsg_skip_if_blind(hsg_check *check, double gross_fault);

/* A curve without points, in the variant's colours and with its name. */
hsg_curve hsg_trial_look(const hsg_trial *trial, hsg_style style);

/* Add a curve with that look. A NULL label names the variant. */
void hsg_trial_plot(hsg_trial *trial, const hsg_axes *axes, hsg_style style, const char *label,
                    const hsg_point *points, size_t count);

#endif
