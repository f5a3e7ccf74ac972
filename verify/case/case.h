/* A case: everything that defines a simulation, as plain data that may be copied and changed.
 * docs/cases.md describes the keys. */
#ifndef HSG_CASE_H
#define HSG_CASE_H

#include "hsgpic.h"
#include "io/files.h"
#include "io/text.h"
#include "verify/case/formula.h"

/* In the folder of a run: its case, and its history. */
#define HSG_RESOLVED_CASE_FILE "resolved.ini"
#define HSG_DIAGNOSTICS_FILE "diagnostics.csv"

enum {
    HSG_CASE_FORMAT = 2, /* that of a case with walls; any other has 1 */
    HSG_MAX_CASE_BYTES = 1 << 20,
    HSG_MAX_SPECIES = 16,
    HSG_MAX_BEAMS = 16,
    HSG_MAX_NAME = 32,
    HSG_MAX_TITLE = 1000,
    HSG_PLOT_TITLE = 100,
    HSG_AUTO = -1 /* an [output] value left to the program */
};

typedef struct {
    char name[HSG_MAX_NAME + 1];
    double charge;
    double mass;
    char density[HSG_MAX_FORMULA + 1];
    double mean_density; /* what the formula is scaled to; HSG_AUTO leaves it as it is */
    bool density_is_default;
    bool speed_is_default;
    size_t beam_count;
    hsg_beam beams[HSG_MAX_BEAMS];
} hsg_case_species;

typedef struct {
    int64_t snapshot_every; /* in steps; 0 for the last step only */
    int64_t map_every;
    int64_t error_every;
    int64_t keep_snapshots; /* 0 for all */
    int64_t mesh_level;
} hsg_output_settings;

typedef struct {
    int format;
    char title[HSG_MAX_TITLE + 1];
    bool code_page_guessed;
    char ambiguity[128]; /* how a vector with two readings, such as 12 500, was read */
    hsg_problem problem;
    int64_t count; /* for each species */
    int64_t seed;
    hsg_sampling sampling;
    hsg_placement placement;
    double dt;
    double end;
    double magnetic_field[3];
    double permittivity;
    bool permittivity_given;
    hsg_output_settings output;
    /* A manufactured case has electrons and ions, of which only name, charge and mass are set. */
    bool is_manufactured;
    bool manufactured_by_default; /* the case has no [manufactured] section either */
    hsg_manufactured manufactured;
    size_t species_count;
    hsg_case_species species[HSG_MAX_SPECIES];
} hsg_case;

/* Settings of the form "section.key=value", which take precedence over the file. */
typedef struct {
    size_t count;
    const char *const *items;
} hsg_overrides;

/* A value for a key that neither the text nor the overrides give. */
typedef struct {
    const char *section;
    const char *key;
    char value[32];
} hsg_case_default;

/* Messages call the input `name`. `defaults` is NULL, or ends at one without a section. */
hsg_status hsg_case_parse_text(hsg_case *setup, const char *name, const hsg_text *text,
                               hsg_overrides overrides, const hsg_case_default *defaults,
                               hsg_error *error);
hsg_status hsg_case_parse(hsg_case *setup, const char *name, const unsigned char *bytes,
                          size_t size, hsg_overrides overrides, hsg_error *error);

/* One of our own files, such as "cases/landau.ini", installed or in the source tree. */
hsg_status hsg_data_path(const char *relative, hsg_path *path, hsg_error *error);

/* A bare name that is not in the working directory is looked for among our own cases. */
hsg_status hsg_case_load_text(hsg_text *text, hsg_path *found, const char *path, hsg_error *error);
hsg_status hsg_case_load(hsg_case *setup, const char *path, hsg_overrides overrides,
                         hsg_error *error);

/* Every key with its value, as a file that reads back to the same case. Only absent walls and a
 * permittivity that was not given may be left out. */
void hsg_case_write(const hsg_case *setup, FILE *stream);
hsg_status hsg_case_save(const hsg_case *setup, const char *folder, const char *name,
                         hsg_error *error);

/* The same as a string for the caller to free; NULL if memory is short. */
char *hsg_case_text(const hsg_case *setup);

/* The key of [domain] that gives the case walls: "walls", a map's name, or NULL for none. */
const char *hsg_case_walls_key(const hsg_case *setup);

/* For a plot: the title, or else the fallback, cut to HSG_PLOT_TITLE bytes. */
void hsg_case_title(char *title, const hsg_case *setup, const char *fallback);

/* Fails, naming the key, if the two differ in more than time.end, the title and [output]. */
hsg_status hsg_case_require_same_physics(const hsg_case *before, const hsg_case *now,
                                         hsg_error *error);

/* The solvers have a permittivity of 1, so they get q / epsilon and m / epsilon for charge and
 * mass. That leaves q / m and the densities as they are, and gives the true potential and field. */
double hsg_case_solver_charge(const hsg_case *setup, size_t species);

/* From a solver's energies, charge and momentum, which are thus too small by epsilon. */
hsg_diagnostics hsg_case_diagnostics(const hsg_case *setup, hsg_diagnostics of_solver);

/* The first step at or after time.end, and its time. */
int64_t hsg_case_steps(const hsg_case *setup);
double hsg_case_final_time(const hsg_case *setup);

#endif
