NAME = "bearing-calcs"
VERSION = "0.2.0"
