"""One passing support of each kind, for a test to change one thing in."""

from tests.methods.jobs import Job

LAMINATE = {"a": 200, "b": 300, "layers": 3, "t_layer": 8, "t_plate": 3}
LIGHT = {"N_g": 120, "N_q": 40, "H_g": 6, "H_q": 4, "theta_g": 2, "theta_q": 1}
HEAVY = {"N_g": 320, "N_q": 140, "H_g": 10, "H_q": 8, "theta_g": 2, "theta_q": 1}

S70 = Job("s70", {"a": 160, "b": 370, "t": 15}, {"F_Ed": 1000, "alpha": 15, "u": 5})
S70_ROUND = Job("s70", {"diameter": 200, "t": 15}, {"F_Ed": 400, "alpha": 10, "u": 5})
S70_STRIP = Job("s70", {"shape": "strip", "a": 100, "t": 10}, {"F_Ed": 1500, "alpha": 10, "u": 3})
TYPE_Z = Job("type-z", {"a": 150, "b": 300, "t": 24}, {"F_Ed": 1200, "alpha": 15, "u": 6})
TYPE_Z_ROUND = Job("type-z", {"diameter": 200, "t": 24}, {"F_Ed": 800, "alpha": 15, "u": 6})
NBR_PLAIN = Job("nbr-9062", {"a": 150, "b": 250, "t": 10}, LIGHT)
NBR_LAMINATED = Job("nbr-9062", LAMINATE, HEAVY)
EL_DEBS = Job("el-debs", {"a": 150, "b": 250, "t": 10}, LIGHT)
NEOPREX_PLAIN = Job("neoprex", {"a": 200, "b": 300, "t": 10}, LIGHT | {"N_q": 20})
NEOPREX_LAMINATED = Job("neoprex", LAMINATE, HEAVY)
EN_PLAIN = Job("en-1337", {"a": 120, "b": 200, "t": 10}, {"F_Ed": 56, "F_perm": 42, "u": 2, "alpha": 5})
EN_LAMINATED = Job("en-1337", LAMINATE, {"F_Ed": 600, "F_perm": 320, "u": 10, "u_b": 2, "alpha": 4, "alpha_b": 0.5})

SOUND = {name: job for name, job in dict(vars()).items() if isinstance(job, Job)}
