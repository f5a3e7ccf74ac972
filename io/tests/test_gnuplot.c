#include "io/gnuplot.h"
#include "io/tests/scratch.h"

#include <sys/stat.h>

static bool draws_in(const char *folder)
{
    const char *const plot[] = {"-e", "set terminal svg; set output 'made.svg'; plot x", NULL};
    bool drawn;
    hsg_error why;
    assert_int_equal(
        hsg_gnuplot_run(folder, plot, (const char *[]){"made.svg", NULL}, &drawn, &why), HSG_OK);
    if (!drawn && strcmp(why.message, "gnuplot is not installed") == 0)
        skip();
    return drawn;
}

static void any_name_is_a_folder(void **state)
{
    (void)state;
    assert_int_equal(chdir(scratch), 0);
    const char *const names[] = {"-", "-P", "~", "0 1\3772", "it's \"$(a)\" `b` @c \\\n*"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        assert_int_equal(mkdir(names[k], 0700), 0);
        assert_true(draws_in(names[k]));
    }
    assert_false(draws_in("absent"));
    assert_false(scratch_has("made.svg"));
    assert_true(draws_in(scratch));
}

int main(void)
{
    const struct CMUnitTest tests[] = {SCRATCH_TEST(any_name_is_a_folder)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
