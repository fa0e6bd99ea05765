NAME = "bearing-calcs"
VERSION = "0.3.0"
