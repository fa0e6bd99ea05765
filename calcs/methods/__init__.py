"""The calculation methods, and their registry. No I/O and no prose: messages are ids in the catalogues."""

from calcs.methods.aashto.method_a import AASHTO_A
from calcs.methods.aashto.method_b import AASHTO_B
from calcs.methods.calenberg.s70 import S70
from calcs.methods.calenberg.type_z import TYPE_Z
from calcs.methods.en_1337 import EN_1337
from calcs.methods.method import Method
from calcs.methods.nbr.el_debs import EL_DEBS
from calcs.methods.nbr.nbr_9062 import NBR_9062
from calcs.methods.neoprex import NEOPREX

METHODS: dict[str, Method] = {
    method.name: method for method in (S70, TYPE_Z, NBR_9062, EL_DEBS, NEOPREX, EN_1337, AASHTO_A, AASHTO_B)
}
