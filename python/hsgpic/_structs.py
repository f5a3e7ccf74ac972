"""The structs of hsgpic.h and hsgpic_verify.h, whose layouts no release changes."""
from ctypes import (POINTER, Structure, c_bool, c_char, c_double, c_int, c_int64, c_size_t,
                    c_void_p)

MAX_DIMENSION = 3
Column = POINTER(c_double)
Columns = Column * MAX_DIMENSION
Vector = c_double * MAX_DIMENSION


class Error(Structure):
    _fields_ = [("message", c_char * 1024)]


class Box(Structure):
    _fields_ = [("dimension", c_int), ("length", Vector)]


class Scheme(Structure):
    _fields_ = [("method", c_int), ("box", Box), ("level", c_int), ("degree", c_int)]


class Particles(Structure):
    _fields_ = [("count", c_size_t), ("x", Columns), ("v", Columns), ("weight", Column),
                ("volume", Column)]


class Species(Structure):
    _fields_ = [("charge", c_double), ("mass", c_double), ("particles", Particles),
                ("source", c_void_p)]


class Plasma(Structure):
    _fields_ = [("species_count", c_size_t), ("species", POINTER(Species)),
                ("magnetic_field", Vector), ("dt", c_double), ("step", c_int64)]


class Probes(Structure):
    _fields_ = [("count", c_size_t), ("x", Columns), ("species", c_size_t), ("density", Column),
                ("potential", Column), ("field", Columns)]


class Job(Structure):
    _fields_ = [("plasma", POINTER(Plasma)), ("steps", c_int64), ("probes", POINTER(Probes)),
                ("observer", c_void_p * 2), ("ranks", c_void_p * 2)]


class Subject(Structure):
    _fields_ = [("method", c_int), ("dimension", c_int), ("degree", c_int),
                ("density_order", c_double), ("field_order", c_double), ("no_field", c_bool),
                ("no_steps", c_bool), ("no_magnetic_field", c_bool)]


class Check(Structure):
    _fields_ = [("id", c_char * 128), ("verdict", c_int), ("measured", c_double),
                ("expected", c_double), ("low", c_double), ("high", c_double),
                ("tolerance", c_char * 256), ("note", c_char * 512), ("diagnosis", c_char * 2048),
                ("drift", c_double)]
