/* Reading job.json. */
#include "io/format.h"
#include "io/json.h"
#include "verify/outside/job.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* Beside these, the name of each map is a key. */
static const char *const keys[] = {"protocol", "method",         "dimension", "length", "walls",
                                   "level",    "degree",         "charge",    "mass",   "dt",
                                   "steps",    "magnetic_field", NULL};

/* Keeps the first failure, so that the keys can be read one after the other. */
typedef struct {
    const cJSON *object;
    hsg_status status;
    hsg_error error;
} reader;

#define REFUSE(r, ...)                                                                             \
    do {                                                                                           \
        if ((r)->status == HSG_OK)                                                                 \
            (r)->status = HSG_FAIL(&(r)->error, HSG_INVALID, __VA_ARGS__);                         \
    } while (0)

static const cJSON *member(reader *r, const char *key)
{
    const cJSON *item = cJSON_GetObjectItem(r->object, key);
    if (!item)
        REFUSE(r, "the key '%s' is missing", key);
    return item;
}

static double finite_value(reader *r, const char *key, const cJSON *item)
{
    if (item && cJSON_IsNumber(item) && isfinite(item->valuedouble))
        return item->valuedouble;
    REFUSE(r, "'%s' must be a finite number, without quotes", key);
    return 0;
}

static double number(reader *r, const char *key)
{
    return finite_value(r, key, member(r, key));
}

static int64_t whole_number(reader *r, const char *key, double low, double high)
{
    double value = number(r, key);
    if (value == floor(value) && low <= value && value <= high)
        return (int64_t)value;
    REFUSE(r, "'%s' must be a whole number from %.0f to %.0f, not %g", key, low, high, value);
    return (int64_t)low;
}

static void list(reader *r, const char *key, double *values, int count)
{
    const cJSON *array = member(r, key);
    if (!cJSON_IsArray(array) || cJSON_GetArraySize(array) != count)
        REFUSE(r, "'%s' must be a list of %d number%s", key, count, count > 1 ? "s" : "");
    for (int j = 0; j < count && r->status == HSG_OK; j++)
        values[j] = finite_value(r, key, cJSON_GetArrayItem(array, j));
}

/* The key in its usual spelling, or NULL if it is unknown. */
static const char *known_key(const char *spelled)
{
    for (const char *const *key = keys; *key; key++)
        if (strcasecmp(*key, spelled) == 0)
            return *key;
    const char *map;
    size_t index = 0, count;
    while ((map = hsg_map_name(index, &count)) && strcasecmp(map, spelled) != 0)
        index++;
    return map;
}

static void check_keys(reader *r)
{
    for (const cJSON *item = r->object->child; item && r->status == HSG_OK; item = item->next) {
        const char *key = known_key(item->string);
        if (!key)
            REFUSE(r, "unknown key '%.60s'", item->string);
        else if (cJSON_GetObjectItem(r->object, key) != item)
            REFUSE(r, "the key '%s' is repeated", key);
    }
}

/* The name of the job's map, or NULL for a box. */
static const char *find_map(reader *r, size_t *parameter_count)
{
    const char *found = NULL, *map;
    for (size_t index = 0, count; (map = hsg_map_name(index, &count)); index++) {
        if (!cJSON_HasObjectItem(r->object, map))
            continue;
        if (found || cJSON_HasObjectItem(r->object, "length"))
            REFUSE(r, "'%s' stands in place of '%s': give only one of them", map,
                   found ? found : "length");
        found = map;
        *parameter_count = count;
    }
    return found;
}

/* `key` is one that gives the job walls, or NULL. */
static void check_protocol(reader *r, int64_t protocol, const char *key)
{
    if (key && protocol < HSG_WALLS_PROTOCOL)
        REFUSE(r, "'%s' needs 'protocol' %d", key, HSG_WALLS_PROTOCOL);
    if (key || protocol != HSG_WALLS_PROTOCOL)
        return;
    char maps[256] = "";
    for (size_t index = 0, count; hsg_map_name(index, &count); index++)
        HSG_APPEND(maps, " or '%s'", hsg_map_name(index, &count));
    REFUSE(r, "'protocol' %d needs 'walls'%s; a periodic job has protocol %d", HSG_WALLS_PROTOCOL,
           maps, HSG_PERIODIC_PROTOCOL);
}

static void read_domain(reader *r, int64_t protocol, hsg_problem *problem)
{
    size_t count = 0;
    const char *map = find_map(r, &count);
    const cJSON *walls = cJSON_GetObjectItem(r->object, "walls");
    check_protocol(r, protocol, walls ? "walls" : map);
    if (walls && !cJSON_IsString(walls))
        REFUSE(r, "'walls' must name axes in quotes, as in \"xy\"");
    if (walls && r->status == HSG_OK)
        r->status = hsg_problem_set_walls(problem, cJSON_GetStringValue(walls), &r->error);
    double parameters[HSG_MAX_MAP_PARAMETERS];
    if (map)
        list(r, map, parameters, (int)count);
    else
        list(r, "length", problem->scheme.box.length, problem->scheme.box.dimension);
    if (map && r->status == HSG_OK)
        r->status = hsg_problem_set_map(problem, map, parameters, count, &r->error);
}

static void read_problem(reader *r, int64_t protocol, hsg_problem *problem)
{
    hsg_scheme *scheme = &problem->scheme;
    const char *method = cJSON_GetStringValue(member(r, "method"));
    if (!method)
        REFUSE(r, "'method' must be a name in quotes");
    if (r->status == HSG_OK)
        r->status = hsg_method_parse(method, &scheme->method, &r->error);
    scheme->box.dimension = (int)whole_number(r, "dimension", 1, HSG_MAX_DIMENSION);
    read_domain(r, protocol, problem);
    scheme->level = (int)whole_number(r, "level", 1, HSG_MAX_LEVEL);
    scheme->degree = (int)whole_number(r, "degree", 0, 100);
    if (r->status == HSG_OK)
        r->status = hsg_problem_validate(problem, &r->error);
}

static void read_physics(reader *r, hsg_stored_job *stored)
{
    stored->species.charge = number(r, "charge");
    stored->species.mass = number(r, "mass");
    if (stored->species.mass <= 0)
        REFUSE(r, "'mass' must be positive, not %g", stored->species.mass);
    double *b = stored->plasma.magnetic_field;
    list(r, "magnetic_field", b, 3);
    int dimension = stored->problem.scheme.box.dimension;
    if ((dimension < 3 && (b[0] != 0 || b[1] != 0)) || (dimension == 1 && b[2] != 0))
        REFUSE(r, "'magnetic_field' must %s",
               dimension == 1 ? "vanish in 1D" : "lie along z in 2D");
    stored->plasma.dt = number(r, "dt");
    stored->job.steps = whole_number(r, "steps", 0, 1e12);
    if (stored->job.steps > 0 && stored->plasma.dt == 0)
        REFUSE(r, "'dt' must not be 0 in a job with steps");
}

static void read_object(reader *r, hsg_stored_job *stored)
{
    int64_t protocol = whole_number(r, "protocol", 1, 1e9);
    if (protocol > HSG_WALLS_PROTOCOL)
        REFUSE(r, "protocol %d is newer than this hsgpic, which reads up to %d", (int)protocol,
               HSG_WALLS_PROTOCOL);
    check_keys(r);
    read_problem(r, protocol, &stored->problem);
    read_physics(r, stored);
}

hsg_status hsg_job_parse(hsg_stored_job *stored, const char *name, const char *json,
                         hsg_error *error)
{
    *stored = (hsg_stored_job){.job = {.plasma = &stored->plasma, .probes = &stored->probes},
                               .plasma = {.species_count = 1, .species = &stored->species}};
    cJSON *root;
    HSG_TRY(hsg_json_parse(&root, name, json, error));
    reader r = {.object = root};
    if (!cJSON_IsObject(root))
        REFUSE(&r, "not a JSON object");
    else
        read_object(&r, stored);
    cJSON_Delete(root);
    return r.status == HSG_OK ? HSG_OK : HSG_FAIL(error, r.status, "%s: %s", name, r.error.message);
}
