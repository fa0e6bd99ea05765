# Model-translated from en.yaml, which explains the placeholders.

faults:
  # Parts of other texts
  followed: "{first} {second}"
  and_more: "{shown} y {count} más"
  from_to: de {least} a {most}
  did_you_mean: ¿Quiso decir {match}?
  use_one_of: Use {choices}.
  more_errors: Y {count} errores más.
  # Files
  unreadable: "No se puede leer el archivo: {cause}."
  cannot_read: "No se puede leer {file}: {cause}."
  give_path: Elija el archivo de nuevo.
  lock_file: es el archivo de bloqueo de un documento abierto; elija el propio documento
  kind_not_read: este tipo de archivo no se lee; guarde la tabla como .xlsx, .ods o .csv
  not_a_file: no es un archivo
  no_such_file: el archivo no existe
  system_refuses: el sistema no permite abrir el archivo
  file_too_large: supera los {most} MB; divídalo
  record_names_file: unos datos registrados no pueden nombrar un archivo
  not_utf8: El archivo no es UTF-8 y se ha leído como Windows-1252. Revise las tildes en la memoria.
  maybe_mac_roman: Las tildes pueden haberse leído mal; guarde el archivo como UTF-8.
  not_text: El archivo no es texto legible. Guárdelo como UTF-8.
  newer_format: Este archivo es de una versión más reciente del programa. Actualice el programa.
  not_an_image: no es una imagen SVG, PNG o JPEG legible
  logo_left_out: "Se omite el logotipo {file}: {cause}."
  # A project file that was edited as text
  invalid_yaml: La estructura del archivo es incorrecta aquí. Corrija la sangría, los corchetes o las comillas en un editor de texto.
  control_character: El archivo contiene aquí un carácter de control. Bórrelo en un editor de texto.
  comment_in_text: "El texto del archivo solo se lee hasta el #. Para conservar {whole}, escríbalo aquí de nuevo."
  repeated_key: El archivo lo indica también en la línea {line}. Deje solo uno.
  repeated_name: Repite {other}, escrito de otra forma. Deje solo uno.
  unknown_key: El archivo contiene {typed}, que no se reconoce.
  comma_in_braces: Ponga entre comillas un valor que lleve coma.
  space_after_colon: Ponga un espacio tras los dos puntos.
  not_a_mapping: El archivo debe dar aquí valores con su nombre. Introdúzcalos de nuevo.
  recorded_size: El tamaño registrado no concuerda con el aparato. Elimínelo.
  # Values
  missing: Rellene este dato.
  missing_keys: Rellene {keys:key}.
  no_value: No tiene valor. Rellénelo.
  takes_one_value: Indique un solo valor, no una lista.
  not_a_list: Indique una lista, con los valores entre [ y ].
  empty_list: La lista está vacía. Rellénela o elimínela.
  entry_count: La lista tiene {count} valores. Indique {wanted}.
  too_long: Acórtelo a {most} caracteres.
  unknown_choice: No se reconoce {typed}. Elija {choices:choice}.
  unknown_choice_near: No se reconoce {typed}. ¿Quiso decir {match:choice}?
  ambiguous_choice: "{typed} puede significar {choices:choice}. Elija uno."
  not_a_language: "{typed} no es un idioma de los documentos. Use un código como es o es-MX."
  not_concrete: "{typed} no es una clase de hormigón de C12/15 a C100/115. Escriba HA-30, C30/37 o una resistencia como 30 MPa."
  not_a_gauge: "{typed} no es un calibre de 3 a 20. Indique el espesor en mm o in."
  # Numbers
  not_a_number: "{typed} no es un número."
  two_numbers: "{typed} son dos números."
  not_feet_and_inches: "{typed} no son pies y menos de 12 pulgadas."
  marks_make_no_number: Los puntos y las comas de {typed} no forman un número.
  give_number: Indique un solo número.
  give_number_and_unit: Indique un solo número, en {units}.
  two_readings: "{typed} puede ser {thousands} o tener tres decimales. Escriba {thousands} o añada un 0 a los decimales. {cure}"
  state_mark: O indique el [decimal_mark] del proyecto.
  correct_mark: O corrija el [decimal_mark] del proyecto, que no concuerda con los demás números del archivo.
  mark_inferred: "Según los demás números, se ha leído: {readings}. Indique el [decimal_mark] para confirmarlo."
  read_as: "{typed} → {value}"
  three_decimals: "{value}{unit} (tres decimales)"
  two_signs: "{typed} tiene dos signos, y aquí el signo cuenta. Indique un solo valor."
  fraction: "{typed} es una fracción. Use decimales."
  value_is: "{typed} {cause}."
  above_zero: debe ser mayor que cero
  not_negative: no puede ser negativo
  out_of_range: está fuera del intervalo, {lower} hasta {most}{unit:unit}. Revise el número y la unidad
  from_above_zero: desde más de 0
  from_least: desde {least}
  too_small: es demasiado pequeño. Escriba 0 o revise la unidad
  whole_number: debe ser un número entero
  compression_positive: La compresión es positiva. Indique el levantamiento en [T_Ed].
  uplift_positive: El levantamiento es positivo.
  rise_is_warming: Indique un aumento de temperatura en [reactions.warming].
  fall_is_cooling: Indique un descenso de temperatura en [reactions.cooling].
  # Units
  plain_number: "{typed} debe ser un número sin unidad."
  needs_unit: "{typed} necesita una unidad: {units}."
  not_a_unit: "{unit} no es una unidad. Use {units}."
  other_kind: "{unit} es {found}, no {wanted}. Use {units}."
  a_mass: "{unit} es una masa, no {wanted}. Use {units}."
  doubtful_k: La k de {typed} admite varias lecturas. Escriba kN, kip u otra unidad de fuerza.
  a_length: una longitud
  a_force: una fuerza
  a_line_force: una fuerza por longitud
  a_stress: una tensión
  a_rotation: un giro
  a_stiffness: una rigidez a flexión
  a_line_stiffness: una rigidez a flexión por ancho
  a_temperature: una diferencia de temperatura
  an_expansion: un coeficiente de dilatación
  a_strain: una deformación unitaria
  # The bearing
  missing_or_auto: Rellene este dato o escriba auto.
  side_of_other_shape: Esta forma se define por {sides:key}. Borre este dato o cambie la forma.
  length_of_strip: Solo un aparato en banda tiene longitud. Borre este dato o cambie la forma.
  laminated_only: "{method:choice} solo cubre aparatos zunchados. Para uno sin zunchar elija {others:choice}."
  plain_only: "{method:choice} solo cubre aparatos sin zunchar. Para uno zunchado elija {others:choice}."
  rectangular_only: "{method:choice} solo cubre aparatos rectangulares. Para esta forma elija {others:choice}."
  plain_or_laminated: Un aparato sin zunchar tiene [t], y uno zunchado, capas. Borre uno de los dos.
  holes_in_plain_only: "{method:choice} solo admite taladros en aparatos sin zunchar. Indique [t] en lugar de capas, o quite los taladros."
  no_holes_covered: "{method:choice} no admite taladros. Para taladros elija {others:choice}."
  idle_for_method: "{method:choice} no usa este dato. Bórrelo o elija {others:choice}."
  may_not_be: Este dato no puede ser {word}. Indique un valor.
  leave_to_layers: O déjelo vacío, con auto en [layers].
  no_holes: No hay taladros. Rellene [holes] o borre este dato.
  holes_is_zero: No se usa, porque no hay taladros.
  one_hole: Un solo taladro va en el centro. Borre este dato o indique más taladros.
  holes_in_a_row: Dos o tres taladros van en una fila. Deje solo una de las dos separaciones.
  four_holes: Cuatro taladros van de dos en dos. Indique ambas separaciones.
  too_many_holes: Una separación sitúa de dos a cuatro taladros. Indique menos taladros.
  holes_touch: Los taladros se tocarían. La separación es entre ejes y debe superar su diámetro.
  holes_do_not_fit: Los taladros no caben. Agrande el aparato o revise su número, diámetro y distancias.
  covers_leave_no_plate: Con recubrimientos laterales de {cover} mm no queda chapa. Agrande el aparato o reduzca [cover_side].
  curve_order: Ordene los puntos por tensión creciente, con un asiento que no disminuya.
  reading_incomplete: Cada lectura necesita un espesor y una rigidez a cortante.
  same_thickness: Dos lecturas tienen el mismo espesor. Deje solo una.
  stiffnesses_swapped: La rigidez a cortante mínima supera a la otra. Intercámbielas.
  shared_chart: Las mismas lecturas sirven para {methods:choice}, cuyos gráficos difieren. Dé a cada método las suyas.
  layers_swapped: El mínimo de capas supera al máximo. Intercámbielos.
  missing_modulus: Rellene [G]. Para una dureza, elija [methods.aashto-a.short].
  # The seat
  missing_edge: Rellene este dato, aquí o en los criterios.
  missing_for_rule: "Rellene este dato: lo requieren las distancias al borde de {rule:choice}."
  idle_for_rule: Esta regla no usa este dato. Bórrelo o ponga [edge_rule] en “{owner:choice}”.
  strip_has_no_sides: No se comprueba, porque una banda no tiene bordes laterales.
  loops_too_thick: Los lazos verticales solo llegan a {most} mm. Cambie [tie_anchorage].
  rule_needs_design_load: Esta regla necesita una carga de cálculo, que {method:choice} no tiene. Indique las distancias al borde.
  # The fixing
  idle_without: Este dato no sirve sin {needs}. Indíquelo o borre este dato.
  needs_held_member: una fijación que sujete el elemento
  needs_holds: "[holds]"
  needs_tie_down: "[tie_down]"
  needs_member_or_tie_down: una fijación que sujete o ancle el elemento
  needs_holds_or_tie_down: "[holds] o [tie_down]"
  missing_other_end: Indique si el otro extremo del elemento está libre o sujeto.
  missing_height: Indique la altura de la fijación sobre el aparato, o 0 si lo atraviesan pasadores.
  only_laminated_is_held: Solo un aparato zunchado puede fijarse por sus caras. Para uno pegado, use [pad_kept].
  cannot_wander: Un aparato con taladros o sujeto no puede desplazarse. Borre este dato.
  fixing_and_anchored: Mantenga la fijación y borre el criterio [anchored].
  held_member_moves: Un elemento sujeto no se mueve aquí. Borre este dato e indique la fuerza que lo sujeta como fuerza horizontal.
  missing_share: "Este puede ser el extremo libre de {other}. Rellene [share]: 1 si el otro extremo está sujeto, 0,5 si ambos están libres."
  # Actions and their code
  missing_kind: Elija el tipo de la acción.
  not_variable: Esta acción no es variable. Borre [psi_0] y [group].
  missing_code: Elija la [code].
  needs_code: "{method:choice} usa cargas de cálculo. Elija la [code] en el paso [basis]."
  needs_class: "Elija la [class]: {classes}."
  no_classes: Esta norma no tiene clases. Borre [class].
  no_such_factor: Esta norma no tiene {key:key}. Bórrelo.
  needs_psi: La norma no da ψ0 para “{kind:choice}”. Rellene [psi_0] de esta acción en el paso [basis].
  too_many_actions: Hay {count} acciones. Indique {most} como máximo.
  too_many_permanent: Hay {count} acciones permanentes, y el máximo es {most}. Sume algunas.
  too_many_states: Las acciones dan más de {most} combinaciones. Sume las que actúan juntas o agrupe las que se excluyen.
  undeclared: La acción {action} aún no tiene tipo. Añádala en el paso [basis].
  undeclared_near: No se conoce la acción {action}. ¿Quiso decir {match}? Si no, añádala en el paso [basis].
  or_leave_rows_out: O excluya sus filas al importar.
  idle_action: Ningún apoyo tiene esta acción.
  # Reactions and load cases
  idle_here: Con {method:choice}, este aparato no usa este dato. Bórrelo.
  two_ways: "{given:reaction} dan el mismo efecto. Deje solo uno."
  only_temperature: Solo una acción de tipo [kinds.temperature] tiene este dato. Cambie el tipo o indique [reactions.strain].
  needs_span: Este dato necesita la [member_span] del elemento. Rellénela.
  both_force_and_movement: La fuerza horizontal y el desplazamiento se suman. Si son un mismo efecto, como en un modelo con muelles, deje solo uno.
  read_per_fahrenheit: Se lee como {typed} por °F, pues las temperaturas están en °F. Escriba 1/°F o 1/K para confirmarlo.
  mixed_degrees: Hay temperaturas en °F y en K. Añada 1/°F o 1/K.
  action_is_zero: Esta acción no tiene valor y cuenta como cero.
  no_force: Ninguna acción tiene [reactions.F]. Indique al menos la permanente.
  loads_and_reactions: Hay casos de carga y también reacciones por acción. Deje solo una de las dos formas.
  only_span_used: Con casos de carga, del elemento solo se usa la luz, para la zona de apoyo.
  cases_twice: Los valores por defecto también tienen casos de carga. Indíquelos en un solo lugar.
  case_count: Hay {count} casos de carga. Indique de 1 a {most}.
  case_name_taken: Dos casos de carga tienen este nombre. Cambie uno.
  empty_case: Este caso de carga está vacío. Rellénelo o elimínelo.
  has_both: Se han indicado {given:key}. Deje solo uno.
  missing_load: Rellene {keys:key}.
  strip_turns_across: Una banda no admite giro transversal. Borre este dato o haga el aparato rectangular.
  above_greatest: Una carga mínima no puede superar la máxima, {value} {unit:unit}.
  # Supports and types
  missing_id: Dé un nombre al apoyo.
  id_taken: Otro apoyo ya tiene este nombre. Dé a cada uno el suyo.
  missing_method: Elija un método, aquí o en el paso [basis].
  missing_supports: Aún no hay apoyos. {cure}
  no_supports_given: Añada un apoyo o importe una tabla.
  was_taken: "{other} ya tiene el nombre anterior {was}. Déjelo en uno de los dos."
  idle_default: Ningún apoyo usa este dato.
  idle_in_type: Ningún apoyo de este tipo usa este dato.
  idle_criterion: "{method:choice} no usa este criterio, que se omite."
  idle_and_wrong: Ningún apoyo usa este valor, ni podría usarlo. {cause}
  idle_type: Ningún apoyo tiene este tipo.
  type_named_as_support: El apoyo {other} también tiene este nombre. Cambie el nombre del tipo.
  matches_no_support: "{pattern} no coincide con ningún apoyo."
  give_id_or_pattern: Indique el nombre de un apoyo o un patrón como C*.
  no_such_type: No existe el tipo {name}. Elija otro o añádalo en el paso [types].
  in_two_types: "{support} está en los tipos {first} y {second}. Déjelo en uno."
  differs_in_type: Este dato no coincide con {other}, y los apoyos de {name} comparten un aparato. Iguálelos o saque este apoyo del tipo.
  its_type: su tipo
  # Sizing and grouping
  max_needs_seat: max necesita una zona de apoyo. Indique su longitud y anchura, o escriba auto.
  no_multiple: No hay ningún múltiplo de {step} mm entre {least} y {most} mm. Cambie [step], [min_side] o [max_side].
  too_many_candidates: Un paso de {step} mm da demasiados tamaños. Aumente [step], reduzca [max_side] o indique un lado.
  seat_too_small: La zona de apoyo deja {value} mm para {key:key}, y el lado mínimo es {least} mm. Agrándela o reduzca [min_side].
  too_few_types: Estos apoyos necesitan al menos {fewest} tipos. Aumente [max_types].
  no_grouping_found: La búsqueda no halló solución con {most} tipos, pero sí con {fewest}. Aumente [max_types].
  only_alike_share: Solo comparten tipo los apoyos con igual producto, elastómero, taladros y dimensiones fijas.
  within_criteria: Eso es respetando {rules:key}.
  nothing_to_group: "No hay nada que agrupar: hacen falta apoyos sin tipo, con una dimensión en auto y un tamaño que cumpla."
  kept_need_more: Conservando los aparatos anteriores hacen falta {count} y no {most}. Aumente [max_types] o no conserve los anteriores.
  # The superseded submission
  superseded_not_found: No se puede leer el documento sustituido {file}. Repóngalo o elíjalo de nuevo.
  single_note: "{file} es una sola memoria. Elija el documento completo."
  record_damaged: El archivo está dañado o se ha modificado. Úselo tal como lo escribió el programa.
  not_a_record: Este archivo no es de este programa. Elija un documento hecho con él.
  carries_no_trace: "Este PDF no lleva los datos del cálculo: es de otro programa, o se imprimió o combinó. Elija el original."
  needs_password: El PDF pide contraseña. Use una copia sin ella.
  record_too_large: El archivo supera el límite de {most} MB.
  was_not_found: El documento sustituido no tiene {was}, así que {name} cuenta como nuevo.
  other_number: El documento sustituido tiene el número de proyecto {number}, así que no se conserva ningún aparato.
  other_name: El documento sustituido tiene el nombre de proyecto {name}. Compruebe que es de esta obra.
  one_number: Entre este proyecto y el documento sustituido, solo uno tiene número. Compruebe que es de esta obra.
  # The build
  no_output_folder: El nombre del archivo no sirve para la carpeta de los documentos. Cámbielo.
  folder_taken: La carpeta {folder} contiene los documentos de {owner}. Cambie el nombre de uno de los dos proyectos.
  not_rendered: No se pudo generar el documento ({kind}).
  workers_failed: La generación se interrumpió. Cierre otros programas si falta memoria e inténtelo de nuevo.
  revision_kept: La revisión anterior se conserva como {copy}.
  # A table: its file and its sheets
  unreadable_workbook: El libro está dañado, protegido o es de otro tipo. Guárdelo de nuevo como .xlsx u .ods, sin contraseña.
  workbook_too_large: Descomprimido, el libro supera los {most} MB. Deje en él solo la tabla.
  too_many_rows: La tabla tiene más de {most} filas. Divídala.
  too_many_cells: La tabla tiene más de {most} celdas. Divídala.
  invalid_csv: Esta fila no es CSV válido. Revise las comillas.
  stray_quote: Unas comillas sueltas han unido dos filas en esta celda. Quítelas.
  field_count: Esta fila tiene {value} campos y el encabezado {wanted}. Busque una coma decimal o un campo vacío que falte.
  no_such_sheet: "{file} no tiene una hoja visible {sheet} con contenido. Elija otra."
  hidden_sheet: La hoja {sheet} está oculta y se omite.
  sheet_left_out: La hoja {sheet} tiene otros encabezados y se omite.
  actions_by_file_and_sheet: Tanto los archivos como las hojas nombran la acción. Deje solo una de las dos formas.
  action_named_twice: El archivo o la hoja nombra la acción, y la columna {column:key} también. Deje solo uno.
  absent_from_file: "{action} no tiene fila para {names}. Allí cuenta como ausente."
  empty_table: Ningún apoyo tiene valores bajo este encabezado. Rellene la tabla u omítala.
  no_supports: La tabla no tiene apoyos. Necesita una fila de encabezados, con filas de valores debajo.
  # A table: its headings
  no_header: Falta el encabezado. Añada una fila de encabezados sobre los valores.
  headings_not_ours: "No se reconocen todos los encabezados de la tabla: {found}. Impórtela y elija qué es cada columna."
  heading_not_found: "{file} no tiene el encabezado {heading} junto a los demás. Impórtelo de nuevo y elija qué es cada columna."
  heading_not_on_sheet: "{cause} Ocurre en la hoja {sheet}: dé a todas los mismos encabezados o elija las hojas que se leen."
  no_such_heading: La tabla no tiene el encabezado {heading}.
  no_such_column: Ninguna columna se lee como {column:key}. Elija una, o quite su unidad y su signo.
  unknown_column: No se reconoce la columna {heading}. Elija qué es al importar, u omítala.
  missing_id_column: Elija la columna con el nombre del apoyo.
  repeats: "{name} repite {other}. Deje solo uno."
  repeats_column: Repite la columna {letters}. Deje solo una.
  heading_twice: "{heading} encabeza las columnas {columns}. Dé a cada una su encabezado."
  column_twice: La columna {heading} se ha elegido para dos datos. Deje solo uno.
  support_and_case: "{heading} contiene un apoyo y su caso de carga, como {example}. Elíjala también para la acción o el caso de carga."
  column_left_out: "La columna {heading} se omite, por su #."
  empty_column: La columna {heading} no tiene valores.
  no_heading: "{typed} no tiene encabezado. Dé nombre a la columna o vacíela."
  values_above_header: Esta fila de valores está sobre el encabezado. Suba el encabezado, o borre la fila si es un título.
  title_rows: "Filas sobre el encabezado tomadas como título: {count}, desde {first}."
  header_repeated: Esta fila repite el encabezado y se omite.
  other_header: Esta fila tiene otros encabezados o unidades. Ponga su tabla en otra hoja o termine la importación antes de ella.
  row_is_heading: "{heading} se toma como un título, y su fila se omite."
  # A table: its units and signs
  unknown_unit: "{unit} no es una unidad. Indique una como kN, tf o mm."
  column_unit: La tabla da {column:key} en {stated}, no en {unit}. Corrija la unidad al importar.
  unit_from_title: La columna se lee en {unit}, como dice el título {heading}. Si eso no es una unidad, ponga una en el encabezado de la columna.
  unit_read_as: La tabla da {column:key} en {stated}, que se lee como {unit}.
  two_units: El encabezado dice {stated} y esta fila {unit}. Deje una sola unidad.
  heading_scales: El encabezado {heading} escala los números. Expórtelos en una unidad simple, como kN.
  permanent_loads_lift: Las cargas permanentes levantan todos los apoyos. Si en la tabla la compresión es negativa, márquelo al importar.
  every_load_lifts: Todas las cargas levantan su apoyo. {cure}
  tick_negative: Si en la tabla la compresión es negativa, márquelo al importar.
  untick_negative: Al importar, desmarque la compresión negativa.
  # A table: its cells
  format_unit_unknown: La celda muestra {typed}, y {unit} no es una unidad conocida. Muestre una como kN, o ninguna.
  format_scales: La celda muestra {typed}, que es su número escalado. Dele el formato General.
  format_other_unit: La celda muestra {typed}, pero la columna está en {unit}. Iguálelas.
  unreadable_format: El formato de la celda deja su número en duda. Dele el formato General.
  conditional_format: Un formato condicional puede mostrar aquí otro número o unidad. Quítelo.
  formula_without_value: Esta fórmula no tiene valor guardado. Abra el libro, recalcúlelo y guárdelo.
  stale_formulas: Las fórmulas de {cells} pueden estar desactualizadas. Abra el libro, recalcúlelo y guárdelo.
  cell_is_date: La celda contiene una fecha. Dele formato de número o de texto y escríbala de nuevo.
  cell_error: La celda contiene el error {typed}. Corrija la fórmula.
  struck_text: Se lee como {typed}, sin el tachado {dropped}.
  # A table: its rows
  row_still_read: Esta fila {why}, y aun así se lee. Bórrela para omitirla.
  row_is_struck: tiene celdas tachadas
  row_starts_with: empieza por {mark}
  row_without_id: Esta fila no nombra ningún apoyo. Rellénelo o marque [fill_down] al importar.
  row_without_action: "{key:reaction} pertenece a una acción, y esta fila no nombra ninguna. Rellénela."
  action_twice: La acción {action} aparece dos veces, la primera en la fila {line}. Deje solo una.
  id_elsewhere: Este apoyo también está en “{other}”. Déjelo en una hoja o dé a cada uno su nombre.
  second_title: Se omite {typed}, porque la fila {line} ya da este dato.
  rows_disagree: "{typed} no concuerda con {value} de la fila {line}. Iguálelos o dé a esta fila su propio apoyo."
  fixing_cells: Este apoyo tiene además otras celdas de fijación. Vacíe aquellas o esta.
  no_slash: "{typed} no tiene / entre el apoyo y su caso de carga. Corríjalo o termine la importación en esta fila."
  totals: "Filas omitidas como totales o extremos: {count}, desde {first}."
  sub_totals: "{first} se toma como subtotal. Se omiten las filas {rows}."
  rows_after_end: "Filas omitidas tras el final de la tabla: {count}, desde {first}."
  end_drops_supports: Todas las filas de {names} quedan tras el final de la tabla. No se comprueba nada de ellos.
  support_in_foot: Puede ser la fila de un apoyo, pero está entre los totales desde la fila {start}. Súbala o termine la importación en esa fila.
  no_end_row: Ninguna fila contiene {wanted}, donde debe terminar la importación. Corríjalo o bórrelo.
  no_row_with: Ninguna fila tiene {wanted} bajo {heading}. Corrija la selección de filas.
  almost_kept: "{typed} es casi {kept}, que está en la selección. Escríbalos igual."
  filter_twice: La selección de filas nombra dos veces una columna. Deje solo una.
  blank_in_filter: "Estas filas están vacías en la columna de la selección y se omiten: {rows}."
  rows_left_out: "Filas omitidas {why}: {count}."
  outside_selection: fuera de la selección
  marked_as_combinations: por ser combinaciones, marcadas con (C)
  all_rows_of: Son todas las filas de {names}, de los que no se comprueba nada.
  superseded_in_output: Al generar se reemplazaría el documento sustituido. Cópielo fuera de la carpeta de salida y elija la copia.
  same_revision: El documento sustituido tiene la misma revisión que este proyecto. Cambie la revisión.
  cannot_write: "No se puede modificar {file}. {cure}"
  close_the_file: "Cierre el programa que lo tenga abierto, compruebe los permisos de la carpeta y vuelva a intentarlo."
  free_space: Libere espacio en el disco y vuelva a intentarlo.
  clear_the_way: Aparte el archivo o la carpeta que lo impide y vuelva a intentarlo.

cures:
  no_rotation: Rellene {subject:key}; vale 0.
  missing_rotation: Dé a {actions} un giro o una flecha, o al elemento su [EI]; vale un giro de 0.
  no_movement: Rellene {subject:key}, u otro desplazamiento o fuerza horizontal; vale 0.
  nothing_moves: Añada una retracción o una temperatura, con su desplazamiento, o con su acortamiento o enfriamiento y la luz; vale un desplazamiento de 0 en cualquier acción.
  one_way_temperature: Dé a {actions} [reactions.cooling] y [reactions.warming], o añada una temperatura que mueva en el otro sentido; vale 0.
  no_later_permanent: Limite {actions} al elemento solo, e indique lo que soporta como acción de tipo [kinds.permanent]; vale 0 kN.
  no_camber_growth: Indique el aumento de la contraflecha como [reactions.alpha] de una retracción, negativo si crece; vale 0.
  opposed_rotations: Dé al elemento solo el tipo [kinds.self-weight], a su contraflecha [kinds.prestress] y a lo que viene después [kinds.permanent].
  restraint_not_determined: Dé a {actions} la [reactions.H] del cálculo del pórtico; vale 0.
  no_force_on_fixing: Indique la fuerza sobre la fijación en {subject:key}; vale 0.
  no_uplift_given: Rellene [T_Ed]; vale 0.
  may_lift: Rellene [T_Ed]; vale 0.
  share_from_defaults: "Rellene [share] en el apoyo o en su tipo: 1 si el elemento está sujeto en el otro extremo."
  low_share: Si el elemento está sujeto aquí, indíquelo en [inputs.fixing] y borre [share]; si no, indique 0,5 o más.
  holes_not_placed: Rellene [hole_spacing_b] o [hole_spacing_a]; con cuatro taladros, ambas.
  not_in_every_case: Rellene {subject:key} en todos los casos de carga; vale 0.
  no_short_term_load: Rellene {subject:key}; vale 0.
  no_installation_error: Rellene el criterio [alpha_0]; 0 indica que el giro ya lo incluye.
  force_below_displacement: Indique una fuerza exterior en [H_ext], que se suma. [H_Ed] es la fuerza total y puede quedar vacía.
  force_governs_displacement: Indique el desplazamiento que corresponde a [H_Ed], o una fuerza exterior en [H_ext].
  keep_hole_edge: Rellene la separación de los taladros o [hole_edge].
  no_concrete_class: Rellene [concrete] de la zona de apoyo, por ejemplo HA-30.
  tiny_value: Revise la unidad de {subject:key} o de los datos de los que resulta; o escriba 0.
  barely_loaded: Revise la unidad de la carga o elija un aparato menor.
  slender_plan: Revise las unidades de los lados o defina el aparato en banda.
  no_cover: Dé al criterio {subject:key} un valor mayor que 0.
  least_above_permanent: Indique una carga mínima que no supere la permanente.
  least_above_characteristic: Indique una [F_min] que no supere la [F_Ek].
  no_horizontal_resistance: Rellene [H_Rd].
  no_tension_resistance: Rellene [T_Rd].
  beyond_tables: Elija lados que figuren en las tablas del fabricante.
  allowances_across: Reduzca [b] o aumente [t].
  s70_large_holes: Agrande el aparato, o indique menos taladros o más pequeños.
  hole_near_edge: Agrande el aparato o reduzca la separación de los taladros; sin separación, aumente [hole_edge] al menos hasta el espesor.
  holes_close: Aumente la separación de los taladros o reduzca [t].
  not_static: Use un aparato zunchado, por ejemplo según EN 1337-3, o pida al fabricante que confirme este para {actions}.
  acts_once: Para que se compruebe, indique el desplazamiento en [u] y borre [u_once].
  charts_with_sizing: Indique la rigidez por espesor en los criterios, o escriba el tamaño elegido con sus lecturas del gráfico.
  slides_on_displaced_area: Agrande el aparato o ponga el criterio [stress_area] en [choices.displaced].
  long_term_shear: Elija un aparato más grueso o restablezca el criterio [shear_limit_permanent].
  outer_plates: Aumente [t_plate] o reduzca [cover_top].
  too_stiff_to_rotate: Elija un aparato más corto o más grueso, o [methods.aashto-b.short], que comprueba el giro.
  to_be_anchored: Ponga [anchored] en [choices.no] para comprobar el aparato sin anclaje.
  concrete_not_checked: Compruebe el hormigón aparte y borre [concrete].
  near_edge: Aumente {subject:key} a 20 mm o más.
  unloaded: Indique la carga mínima real, o diga en [inputs.fixing] cómo se mantiene el aparato en su sitio.
  reserve_not_kept: Amplíe los criterios de dimensionado o la zona de apoyo, o aumente [max_utilisation].
  loosened: Borre {subject:key}, salvo que la oficina quiera apartarse del valor por defecto.
  unfactored_deformations: Borre el criterio [deformations], salvo que la oficina quiera apartarse del valor por defecto.
  reconstruction: Elija EN 1337-3, o coteje las reglas con el catálogo de NEOPREX y registre su confirmación en el paso [basis].
  plain_pad_unconfirmed: Coteje las reglas con EN 1337-3, 5.4, y registre su confirmación en el paso [basis].
  rotation_under_least_load: Elija un aparato más grueso, indique la carga baja como un caso de carga propio, o dé reacciones por acción.
  slides_without_short_term_load: Agrande el aparato, o indique [H_q] en un caso de carga con la [N_q] y la [N_min] concomitantes.
  keep_least_load: Rellene [F_min].

labels:
  basis: Bases
  types: Tipos
  fill_down: Un nombre en blanco es el de la fila anterior
  decimal_mark: Separador decimal
  id: Apoyo
  action: Acción
  case: Caso de carga
  name: Nombre
  source: Fuente
  by: Confirmado por
  stress: Tensión
  min_layers: Mínimo de capas
  max_layers: Máximo de capas

joints:
  and: y
  or: o

places:
  sheet: hoja “{name}”
  row: fila {number}
  line: línea {number}
