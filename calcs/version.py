NAME = "bearing-calcs"
VERSION = "0.1.0"
