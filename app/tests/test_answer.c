#include "app/tests/shell.h"
#include "io/files.h"
#include "verify/outside/job.h"

#include <math.h>

static const char *in_scratch(hsg_path *path, const char *name)
{
    assert_int_equal(hsg_path_format(path, NULL, "%s/%s", shell_folder, name), HSG_OK);
    return path->text;
}

static void copy_job(const char *name)
{
    assert_int_equal(shell("rm -rf job out; cp -r \"$TOP\"/app/tests/jobs/%s job", name), 0);
}

static hsg_status read_answers(hsg_stored_job *stored, const char *name, hsg_answer_kind kind,
                               hsg_error *error)
{
    hsg_path path;
    assert_int_equal(hsg_job_read(stored, in_scratch(&path, "job"), NULL), HSG_OK);
    return hsg_answers_read(in_scratch(&path, name), &stored->problem.scheme, &stored->job, kind,
                            error);
}

static void assert_near(const double *a, const double *b, size_t count, double tolerance)
{
    for (size_t i = 0; i < count; i++)
        assert_true(fabs(a[i] - b[i]) <= tolerance);
}

static void assert_same_answers(const hsg_stored_job *a, const hsg_stored_job *b, double tolerance)
{
    const hsg_particles *p = &a->species.particles, *q = &b->species.particles;
    assert_true(p->count == q->count && a->probes.count == b->probes.count);
    assert_near(a->probes.density, b->probes.density, a->probes.count, tolerance);
    assert_near(p->weight, q->weight, p->count, tolerance);
    for (int j = 0; j < a->problem.scheme.box.dimension; j++) {
        assert_near(a->probes.x[j], b->probes.x[j], a->probes.count, tolerance);
        assert_near(a->probes.field[j], b->probes.field[j], a->probes.count, tolerance);
        assert_near(p->x[j], q->x[j], p->count, tolerance);
        assert_near(p->v[j], q->v[j], p->count, tolerance);
    }
}

static void the_answers_match_an_independent_implementation(void **state)
{
    (void)state;
    const char *const jobs[] = {"hsg-full-2d-p1",  "hsg-sparse-2d-p3", "hsg-sparse-3d-p1",
                                "sgct-2d-p3",      "std-2d-p1",        "walls-x-2d-p1",
                                "walls-xyz-3d-p3", "annulus-p3"};
    for (size_t k = 0; k < 2 * sizeof jobs / sizeof *jobs; k++) {
        copy_job(jobs[k / 2]);
        assert_int_equal(
            shell("hsgpic answer job --engine %s --out out && ! test -e job/fields.csv && "
                  "mv job/expected-fields.csv job/fields.csv",
                  k % 2 ? "fast" : "ref"),
            0);
        hsg_stored_job ours, theirs;
        assert_int_equal(read_answers(&ours, "out", HSG_DENSITY_AND_FIELD, NULL), HSG_OK);
        assert_int_equal(read_answers(&theirs, "job", HSG_DENSITY_AND_FIELD, NULL), HSG_OK);
        assert_same_answers(&ours, &theirs, 1e-9);
        hsg_job_free(&ours);
        hsg_job_free(&theirs);
    }
}

static double awkward(uint64_t *index)
{
    double scale = pow(10, 1 - 20 * hsg_random_uniform(5, 0, (*index)++));
    return scale * (hsg_random_uniform(5, 0, (*index)++) - 0.5);
}

static void draw_job(hsg_stored_job *stored, int d, size_t count, uint64_t *index)
{
    *stored = (hsg_stored_job){.problem.scheme = {HSG_SPARSE, {d, {1.0 / 3, HSG_PI, 0.7}}, 3, 2},
                               .job = {&stored->plasma, 3, &stored->probes, {0}, {0}},
                               .plasma = {1, &stored->species, {0, 0, (d - 1) / 3.0}, 0.1, 0},
                               .species = {.charge = 2.0 / 3, .mass = 1.0 / 7}};
    hsg_particles *particles = &stored->species.particles;
    assert_int_equal(hsg_particles_alloc(particles, d, count, HSG_MOVING, NULL), HSG_OK);
    assert_int_equal(hsg_probes_alloc(&stored->probes, d, count, NULL), HSG_OK);
    for (size_t s = 0; s < count; s++) {
        particles->weight[s] = awkward(index);
        for (int j = 0; j < d; j++) {
            particles->x[j][s] = awkward(index);
            particles->v[j][s] = awkward(index);
            stored->probes.x[j][s] = awkward(index);
        }
    }
}

static void a_trip_through_the_folder_changes_no_bit(void **state)
{
    (void)state;
    uint64_t index = 0;
    for (int trial = 0; trial < 6; trial++) {
        hsg_stored_job direct, travelled;
        hsg_solver *solver = NULL;
        hsg_path path;
        draw_job(&direct, 1 + trial % 3, trial < 3 ? 1 : 37, &index);
        assert_int_equal(
            hsg_job_write(in_scratch(&path, "job"), &direct.problem, &direct.job, NULL), HSG_OK);
        assert_int_equal(shell("! test -e job/fields.csv && hsgpic answer job"), 0);
        assert_int_equal(read_answers(&travelled, "job", HSG_DENSITY_AND_FIELD, NULL), HSG_OK);
        assert_int_equal(hsg_solver_open(&solver, hsg_backend_reference(), &direct.problem, NULL),
                         HSG_OK);
        assert_int_equal(hsg_solver_answer(solver, &direct.job, NULL), HSG_OK);
        assert_same_answers(&direct, &travelled, 0);
        assert_int_equal(travelled.plasma.step, 3);
        hsg_solver_free(solver);
        hsg_job_free(&direct);
        hsg_job_free(&travelled);
    }
}

static void a_bad_job_is_named_and_leaves_no_answer(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"job.json", "s/col\": 1/col\": 3/", "protocol 3 is newer"},
        {"job.json", "s/col\": 1/col\": 2/", "needs 'walls' or 'annulus'"},
        {"job.json", "s/level/levle/", "unknown key 'levle'"},
        {"job.json", "/mass/d", "'mass' is missing"},
        {"job.json", "/mass/p", "'mass' is repeated"},
        {"job.json", "s/mass\": 1/mass\": 0/", "'mass' must be positive"},
        {"job.json", "s/l\": 4/l\": 4.5/", "'level' must be a whole number"},
        {"job.json", "s/l\": 4/l\": 20/", "level 20"},
        {"job.json", "s/l\": 4,/l\": 4/", "line 7 is not valid JSON"},
        {"job.json", "s/steps\": 0/steps\": -1/", "'steps'"},
        {"job.json", "s/6.0, //", "'length' must be a list of 2"},
        {"job.json", "s/0, 0, 0/1, 0, 0/", "along z"},
        {"job.json", "s/std/other/", "'other'"},
        {"job.json", "s/std/pic/", "pic"},
        {"particles.csv", "1s/weight/w/", "no column 'weight'"},
        {"particles.csv", "3s/^[^,]*/nan/", "line 3, column 'x': NaN"},
        {"particles.csv", "$s/,[^,]*$//", "line 13 has nothing in column 'weight'"},
        {"probes.csv", "2,$d", "probes.csv: no rows"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        copy_job("std-2d-p1");
        assert_int_equal(shell("sed -i '%s' job/%s; touch job/fields.csv job/final.csv; "
                               "hsgpic answer job",
                               cases[k][1], cases[k][0]),
                         2);
        assert_said(cases[k][0]);
        assert_said(cases[k][2]);
        assert_int_equal(shell("test $(ls -A job | wc -l) = 4"), 0);
    }
    assert_int_equal(shell("hsgpic answer nowhere"), 2);
    assert_said("nowhere/job.json");
}

static void a_bad_domain_is_named(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"walls-x-2d-p1", "s/col\": 2/col\": 1/", "'walls' needs 'protocol' 2"},
        {"walls-x-2d-p1", "s/\"x\"/\"z\"/", "walls names the axis z"},
        {"walls-x-2d-p1", "s/\"x\"/\"xx\"/", "walls must name"},
        {"walls-x-2d-p1", "s/\"x\"/\"\"/", "walls must name"},
        {"walls-x-2d-p1", "s/\"x\"/1/", "'walls' must name"},
        {"walls-x-2d-p1", "s/hsg-sparse/std/", "std needs a periodic box: with walls"},
        {"walls-x-2d-p1", "s/walls.*/annulus\": [1, 3],/", "'annulus' stands in place of 'length'"},
        {"annulus-p3", "s/col\": 2/col\": 1/", "'annulus' needs 'protocol' 2"},
        {"annulus-p3", "s/1.0, 3.0/3, 1/", "annulus has the radii 3 and 1"},
        {"annulus-p3", "s/1.0, 3.0/0, 1/", "annulus has the radii 0 and 1"},
        {"annulus-p3", "s/1.0, //", "'annulus' must be a list of 2"},
        {"annulus-p3", "s/sion\": 2/sion\": 3/", "annulus needs dimension 2"},
        {"annulus-p3", "s/hsg-sparse/sgct/", "sgct needs a periodic box: with annulus"},
        {"annulus-p3", "s/\"level/\"walls\": \"x\", &/", "walls cannot be given with annulus"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        copy_job(cases[k][0]);
        assert_int_equal(shell("sed -i '%s' job/job.json; hsgpic answer job", cases[k][1]), 2);
        assert_said("job.json");
        assert_said(cases[k][2]);
    }
}

/* The first particle flies far beyond the wall, and the second is too heavy to move. */
static void an_absorbed_particle_keeps_its_row(void **state)
{
    (void)state;
    for (int annulus = 0; annulus <= 1; annulus++) {
        hsg_stored_job job, answered;
        hsg_path path;
        copy_job(annulus ? "annulus-p3" : "walls-x-2d-p1");
        assert_int_equal(
            shell("printf 'x,y,vx,vy,weight\\n2,1,900,0,3\\n2,0,0,0,5\\n' >job/particles.csv"), 0);
        assert_int_equal(hsg_job_read(&job, in_scratch(&path, "job"), NULL), HSG_OK);
        job.job.steps = 2;
        job.species.mass = 1e9;
        assert_int_equal(hsg_job_write(path.text, &job.problem, &job.job, NULL), HSG_OK);
        assert_int_equal(shell("hsgpic answer job"), 0);
        assert_int_equal(read_answers(&answered, "job", HSG_WITH_WEIGHTS, NULL), HSG_OK);
        assert_string_equal(hsg_problem_walls_name(&answered.problem).text, "x");
        size_t count;
        assert_true(hsg_problem_map_parameters(&answered.problem, &count)[1] == 3 * annulus);
        assert_true(answered.species.particles.weight[0] == 0 &&
                    answered.species.particles.weight[1] == 5);
        hsg_job_free(&answered);
        assert_int_equal(shell("sed -i 's/,[^,]*$//' job/final.csv"), 0);
        assert_int_equal(read_answers(&answered, "job", HSG_WITH_WEIGHTS, NULL), HSG_SOLVER_FAILED);
        hsg_job_free(&answered);
        hsg_job_free(&job);
    }
}

static void a_failed_write_leaves_no_answer(void **state)
{
    (void)state;
    copy_job("std-2d-p1");
    assert_int_equal(shell("sed -i 's/steps\": 0/steps\": 1/' job/job.json; "
                           "seq 300 | sed 's/$/,0.5/' >> job/probes.csv; "
                           "ulimit -f 4; hsgpic answer job --out out"),
                     2);
    assert_said("fields.csv");
    assert_int_equal(shell("rmdir out"), 0);
}

static void a_bad_answer_is_the_solvers_failure(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"rm job/fields.csv", "fields.csv"},
        {"sed -i '$d' job/fields.csv", "too few rows: 5 where the job has 6"},
        {"sed -i '$p' job/fields.csv", "too many rows"},
        {"sed -i '2s/[^,]*$/-nan/' job/fields.csv", "line 2, column 'ey': NaN"},
        {"sed -i 's/,.*//' job/fields.csv", "no column 'ex'"},
    };
    hsg_stored_job stored;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        hsg_error error;
        copy_job("std-2d-p1");
        assert_int_equal(shell("mv job/expected-fields.csv job/fields.csv; %s", cases[k][0]), 0);
        assert_int_equal(read_answers(&stored, "job", HSG_DENSITY_AND_FIELD, &error),
                         HSG_SOLVER_FAILED);
        assert_non_null(strstr(error.message, cases[k][1]));
        hsg_job_free(&stored);
    }
    assert_int_equal(read_answers(&stored, "job", HSG_DENSITY_ONLY, NULL), HSG_OK);
    assert_true(stored.probes.density[0] == 2.7199702370091097 && isnan(stored.probes.field[0][0]));
    hsg_job_free(&stored);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answers_match_an_independent_implementation),
        cmocka_unit_test(a_trip_through_the_folder_changes_no_bit),
        cmocka_unit_test(a_bad_job_is_named_and_leaves_no_answer),
        cmocka_unit_test(a_bad_domain_is_named),
        cmocka_unit_test(an_absorbed_particle_keeps_its_row),
        cmocka_unit_test(a_failed_write_leaves_no_answer),
        cmocka_unit_test(a_bad_answer_is_the_solvers_failure),
    };
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
