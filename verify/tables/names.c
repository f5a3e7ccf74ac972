#include "verify/tables/names.h"

#include <string.h>

/* A name is looked up in lower case and without its spaces and signs: first whole, and then without
 * its qualifiers. */
static const struct {
    hsg_role role;
    const char *names;
} roles[] = {
    {HSG_ROLE_SIZE,
     "h dx dy dz dr hx hy hz hmax hmin hh0 spacing deltax deltay deltaz deltah \u0394x "
     "\u0394y \u0394z cellsize cellwidth meshwidth elementsize diam diameter"},
    {HSG_ROLE_LEVEL, "level levels lev lvl ref refs nref nrefs refine refinement refinements "
                     "refinementlevel reflevel"},
    {HSG_ROLE_CELLS,
     "cells ncell ncells numcells nx ny nz nx1 nx2 nx3 n1 n2 n3 mx my nc elements elems nel "
     "nelem nelems nelements numelements ne triangles zones nzones intervals"},
    {HSG_ROLE_MESH, "n m mesh grid resolution res size ng ngrid"},
    {HSG_ROLE_UNKNOWNS,
     "dof dofs ndof ndofs degreesoffreedom unk unknowns nodes nnodes vertices points "
     "pts npts npoints numpts numpoints gridpoints"},
    {HSG_ROLE_TIME_STEP,
     "dt deltat \u0394t tau \u03C4 \u0394tau \u0394\u03C4 timestep stepsize timestepsize"},
    {HSG_ROLE_PARTICLES,
     "particles nparticles np npart ppc nppc particlespercell markers samples nsamples"},
    {HSG_ROLE_STEPS, "steps nsteps nstep nt timesteps"},
    {HSG_ROLE_ERROR, "e max maximum el1 el2 eh1 einf emax e1 e2"},
    {HSG_ROLE_RATE, "o1 o2 oinf observedp pobs conv convergence red"},
    {HSG_ROLE_SERIES, "degree deg p k polydeg polynomialdegree scheme method solver integrator "
                      "element fe limiter case problem test variant variable field quantity "
                      "dimension dim label name"},
    {HSG_ROLE_SEED, "seed rng run trial rep repeat repetition replica replicate sample realisation "
                    "realization member"},
    {HSG_ROLE_ASIDE,
     "cycle cycles pass i index row step t time cpu cputime wall walltime runtime "
     "seconds elapsed cost memory mem it its iter iters iterations ncycle cond nnz"}};

static const char qualifiers[] = "n num nb no nr number of total base max min mean avg active free "
                                 "global mesh grid x y per side random solve s sec ms mb";
static const char rates[] = "rate rates order orders ord eoc ooc roc ooa ratio ratios slope factor";
static const char errors[] = "err* *err *error *errors l1 l2 linf* loo lmax h1 h2 hdiv hcurl norm "
                             "rms rmse mae mse";
#define SPREADS "sd se std stdev stddev stder* sem sigma ci bar standard"
static const char statistics[] = "sd stdev stddev stder* sem bar log log2 log10 ln";

typedef struct {
    char text[64];
} key;

static key key_of(hsg_span name, const char *without)
{
    key k = {""};
    size_t used = 0;
    for (hsg_span word; hsg_word_next(&name, &word);)
        if (!hsg_word_is(word, without))
            for (; word.start < word.end && used + 1 < sizeof k.text; word.start++)
                k.text[used++] = (char)hsg_lower(*word.start);
    return k;
}

bool hsg_names_match(hsg_span a, hsg_span b)
{
    key first = key_of(a, ""), second = key_of(b, "");
    return first.text[0] && strcmp(first.text, second.text) == 0;
}

static hsg_role look_up(hsg_span name, const char *without)
{
    key k = key_of(name, without);
    for (size_t r = 0; k.text[0] && r < sizeof roles / sizeof *roles; r++)
        if (hsg_word_is(hsg_span_of(k.text), roles[r].names))
            return roles[r].role;
    return HSG_ROLE_NONE;
}

/* ||e||, e_u, or a norm in two words: L^2, l_inf, H^1. */
static bool is_norm(hsg_span name)
{
    for (const char *at = name.start; at + 1 < name.end; at++)
        if (*at == '|' || memcmp(at, "\u00A6", 2) == 0 ||
            (at + 2 < name.end && memcmp(at, "\u2016", 3) == 0))
            return true;
    hsg_span before = {0};
    for (hsg_span word; hsg_word_next(&name, &word); before = word)
        if (hsg_span_equal(before, hsg_span_of("e")) ||
            ((hsg_word_is(before, "l ell") || hsg_span_equal(before, hsg_span_of("H"))) &&
             hsg_word_is(word, "1 2 inf* max div curl")))
            return true;
    return false;
}

/* Without a number before it ("2:h"), and a unit or a definition after it ("h [m]", "h=1/N"). "p=2"
 * stays whole, as it names no degree but the errors of one. */
static hsg_span head_of(hsg_span name)
{
    hsg_span head = {name.start, name.start};
    while (head.end < name.end && strchr("0123456789[]()", *head.end))
        head.end++;
    if (head.end > name.start && head.end < name.end && strchr(":=", *head.end))
        head.start = head.end + 1;
    head.end = head.start;
    while (head.end < name.end && (head.end == head.start || !strchr("([=", *head.end)))
        head.end++;
    if (head.end == name.end || *head.end != '=')
        return head;
    hsg_span value = hsg_span_trim((hsg_span){head.end + 1, name.end});
    const char *blank = memchr(value.start, ' ', hsg_span_length(value));
    return hsg_cell_parse((hsg_span){value.start, blank ? blank : value.end}).valid ? name : head;
}

hsg_role hsg_role_of(hsg_span name)
{
    hsg_span head = head_of(name), first = {0}, last = {0};
    for (hsg_span rest = head, word; hsg_word_next(&rest, &word); last = word)
        first = first.start ? first : word;
    /* "growth rate error" is an error, and "error ratio" and "order of error" are not. */
    if (hsg_span_has_word(head, rates) && (hsg_word_is(first, rates) || !hsg_word_is(last, errors)))
        return HSG_ROLE_RATE;
    if (hsg_span_has_word(head, statistics))
        return HSG_ROLE_STATISTIC;
    if (hsg_span_has_word(head, errors) || is_norm(head))
        return HSG_ROLE_ERROR;
    if (hsg_span_length(head) > 2 && memcmp(head.start, "1/", 2) == 0) {
        hsg_role inverse = look_up((hsg_span){head.start + 2, head.end}, "");
        return inverse == HSG_ROLE_SIZE        ? HSG_ROLE_CELLS
               : inverse == HSG_ROLE_TIME_STEP ? HSG_ROLE_STEPS
               : inverse == HSG_ROLE_MESH      ? HSG_ROLE_SIZE
                                               : HSG_ROLE_NONE;
    }
    hsg_role role = look_up(head, "");
    if (role == HSG_ROLE_NONE)
        role = look_up(head, qualifiers);
    if (role == HSG_ROLE_NONE && hsg_word_is(last, "time iterations iters its"))
        role = HSG_ROLE_ASIDE;
    return role;
}

bool hsg_names_error(hsg_span name)
{
    return hsg_role_of(name) == HSG_ROLE_ERROR || hsg_span_has_word(name, errors) ||
           is_norm(head_of(name));
}

bool hsg_names_symbol(hsg_span name)
{
    hsg_span head = hsg_span_trim(head_of(name));
    return hsg_word_is(head, "p k n m i res field") ||
           (hsg_span_length(head) == 1 && strchr("TH", *head.start));
}

bool hsg_names_setting(hsg_span name)
{
    return hsg_word_is(hsg_span_of(key_of(head_of(name), "").text),
                       "cfl courant tol tolerance t tend tfinal");
}

bool hsg_names_result(hsg_span name)
{
    return hsg_span_has_word(name, "value result approx* numerical computed estimate exact true") &&
           !hsg_names_error(name);
}

bool hsg_names_spread(hsg_span name, hsg_span error)
{
    key rest = key_of(name, SPREADS " mean err error"), own = key_of(error, "mean err error");
    return hsg_span_has_word(name, SPREADS) && hsg_role_of(error) == HSG_ROLE_ERROR &&
           (strcmp(rest.text, own.text) == 0 || (!rest.text[0] && !hsg_span_has_word(name, "err")));
}

bool hsg_role_is_resolution(hsg_role role)
{
    return role >= HSG_ROLE_SIZE && role <= HSG_ROLE_STEPS;
}

static hsg_name_kind kind_of(hsg_span name, const void *context)
{
    const char *const *asked = context;
    for (size_t k = 0; k < 3; k++)
        if (asked[k] && !hsg_cell_parse(name).valid &&
            (hsg_cell_is_named(name, asked[k]) || hsg_names_match(name, hsg_span_of(asked[k]))))
            return k == 1 ? HSG_RESULT_NAME : HSG_VARIED_NAME;
    hsg_role role = hsg_role_of(name);
    return hsg_role_is_resolution(role) ? HSG_VARIED_NAME
           : role == HSG_ROLE_ERROR     ? HSG_RESULT_NAME
           : role == HSG_ROLE_RATE      ? HSG_DERIVED_NAME
           : role == HSG_ROLE_NONE      ? HSG_UNKNOWN_NAME
                                        : HSG_OTHER_NAME;
}

hsg_vocabulary hsg_names_vocabulary(const char *const asked[static 3])
{
    return (hsg_vocabulary){kind_of, asked, "error errors err norm size time"};
}
