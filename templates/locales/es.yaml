# The wording of the notes in Spanish (Spain), model-translated from en.yaml.
# {name} is filled in by the program, and $F_Ed$ is set as a symbol.
locale: es_ES
date_format: dd/MM/y
months: ene feb mar abr may jun jul ago sep oct nov dic

verdicts: {pass: CUMPLE, fail: NO CUMPLE, out-of-scope: FUERA DE ALCANCE}

note:
  title: Memoria de cálculo
  remarks: Observaciones

block:
  name: Proyecto
  client: Cliente
  support: Apoyo
  number: Número
  author: Realizado
  checker: Revisado
  revision: Revisión
  date: Fecha
  sheet: Hoja
  of: de
  fingerprint: Código de control

summary:
  pass: El aparato cumple todas las comprobaciones.
  pass_reserved: El aparato cumple todas las comprobaciones, con las condiciones siguientes.
  fail: El aparato no es válido.
  out-of-scope: El método no cubre este aparato, por lo que no se ha hecho ninguna comprobación y nada queda justificado.
  reserved: "{verdict}, con condiciones"
  governed: "Determinante: {check}, aprovechamiento {utilisation}{where}."
  in_cases: "(Casos de carga: {cases})"
  check: Comprobación
  governing: Determinante
  demand: Valor de cálculo
  limit: Límite
  utilisation: Aprovechamiento
  case: Caso
  verdict: Resultado
  bearing: Aparato de apoyo
  all_cases: Aprovechamientos en cada caso de carga
  load_case: Caso de carga
  every: todos

suggestion:
  found: "El tamaño más próximo que cumple es {size}, con un aprovechamiento de {utilisation}."
  none: Ningún tamaño cumple dentro de los criterios de dimensionamiento.
  too-large: No se ha buscado otro tamaño porque el incremento de dimensiones es demasiado pequeño.

products:
  s70: Apoyo compacto S 70, de Calenberg
  type-z: Apoyo perforado Calenberg Tipo Z
  plain: Aparato de apoyo elastomérico sin zunchar
  laminated: Aparato de apoyo elastomérico zunchado
  strip: en banda

order:
  drilled: "taladros: {holes}"
  hole_edge: "distancia del taladro al borde {value}"
  height: "altura total {value}"
  cover_top: "recubrimiento superior e inferior {value}"
  cover_side: "recubrimiento lateral {value}"
  shore: "{value} Shore A"
  G: "G = {value}"
  f_yk: "acero de las chapas {value}"
  format: "formato {name}"
  cut: cortado a medida
  length: "longitud: {value}"
  hole_centred: en el centro
  hole_spacing_a: a {value} entre ejes según el lado a
  hole_spacing_b: a {value} entre ejes según el lado b
  holes_symmetric: simétricos
  holes_not_placed: posición no indicada
  fixed_faces: fijado por ambas caras
  hole_spacing_along: "a {value} entre ejes en la dirección del vano"
  hole_spacing_across: "a {value} entre ejes en dirección transversal al vano"

drawing:
  label: Planta y sección del aparato
  plan: Planta
  section: Sección
  span: vano
  units: "Cotas en {unit}."
  holes: "Taladros: {n} × Ø {d}, posición orientativa."
  laminate: "Capas interiores {layers} × {t_layer}, chapas {plates} × {t_plate}, recubrimiento superior e inferior de {cover_top} y lateral de {cover_side}."
  laminate_to_the_edge: "Capas interiores {layers} × {t_layer}, chapas {plates} × {t_plate}, recubrimiento superior e inferior de {cover_top}. No se dibuja el lateral."
  concrete: El hormigón se representa a título orientativo.
  seat_of: "La zona de apoyo es la de {id}."
  rounded: "Cotas en {unit}, redondeadas."
  corbel: Las distancias a los bordes son las mínimas exigidas. De la ménsula, solo la zona de apoyo está a escala.
  column: La zona de apoyo es una cabeza de pilar o un muro. Las distancias a los bordes son las mínimas exigidas.
  holes_placed: "Taladros: {n} × Ø {d}."
  dowel: El pasador es orientativo.
  smaller_seats: "La zona de apoyo de {ids} es menor y exige menos: la posición del aparato figura con las fuerzas sobre la estructura de apoyo."

inputs:
  title: Datos de partida
  load: Acciones
  bearing: Dimensiones adoptadas
  seat: Zona de apoyo
  member: Elemento sustentado
  criterion: Criterios
  changed: "modificado (por defecto: {default})"
  set: (prescrito)
  absent: no indicado
  by_support: Valores por apoyo
  by_case: Acciones por caso de carga
  fixing: Fijación
  for_all: Para todos los apoyos

actions:
  title: Acciones características
  action: Acción
  kind: Tipo
  checked: "Combinaciones comprobadas: {n}. Se muestran las determinantes."
  rule: "Cada acción permanente toma uno u otro de sus coeficientes, y el pretensado, el suyo. La retracción y los acabados pueden faltar. Se prueban todos los conjuntos posibles de acciones variables; las de una misma familia son determinantes a la vez."
  single: † Los autores del programa lo hallaron en una sola fuente secundaria.
  office: "* Valor de la oficina."
  group: "Se excluyen entre sí: {names}."
  names: Acciones

codes:
  en-1990: EN 1990, valores recomendados
  en-1990-nl: EN 1990 con el anejo neerlandés
  cte: CTE DB-SE

kinds:
  permanent: permanente
  self-weight: peso propio
  prestress: pretensado
  surfacing: pavimento o acabado
  shrinkage: retracción y fluencia
  dwellings: uso residencial
  offices: uso administrativo
  assembly: zonas de acceso público
  shops: uso comercial
  storage: almacenamiento
  light-vehicles: vehículos ligeros
  heavy-vehicles: vehículos pesados
  roof: cubierta
  snow: nieve
  snow-high: nieve, a más de 1000 m
  wind: viento
  temperature: temperatura
  crane: puente grúa
  traffic: tráfico en un puente

reactions:
  F: Reacción
  H: Fuerza horizontal
  alpha: Giro
  alpha_b: Giro transversal
  u: Desplazamiento
  u_b: Desplazamiento transversal
  u_net: Desplazamiento en el aparato
  deflection: Flecha en el centro
  strain: Acortamiento unitario
  delta_T: Descenso de temperatura
  cooling: Enfriamiento
  warming: Calentamiento

states:
  erection: montaje
  cooling: enfriamiento
  warming: calentamiento
  after_shrinkage: tras la retracción

# Never printed: further names that may be typed for a choice, parted by commas.
# A name that stands under two choices is refused with both readings.
also_typed:
  "yes": verdadero
  "no": falso
  none: no, ninguno, no hay, sin fijación
  auto: automático, automática
  max: máx, máximo, máxima
  comma: coma
  point: punto
  si: métrico
  technical: técnico
  us: estadounidense
  rectangle: rectángulo
  strip: banda, tira, franja
  round: redondo, redonda, círculo
  corbel: consola
  column: pilar, columna, muro
  fixed: indicadas
  welded-bar: barra soldada
  horizontal-loops: lazos
  vertical-loops: lazos
  slab: forjado
  purlin: correa, forjado nervado, forjado
  beam: jácena, trabe
  member: elemento
  pad: aparato, aparato de apoyo
  free: suelto
  held: fijada, fijo, fija
  full: total
  displaced: reducida
  design: cálculo, de cálculo
  characteristic: característico, característica
  self-weight: carga muerta
  permanent: carga permanente, carga muerta
  prestress: presfuerzo, preesfuerzo
  surfacing: pavimento, acabado
  shrinkage: retracción, fluencia
  dwellings: vivienda, viviendas, residencial
  offices: oficina, oficinas
  assembly: acceso público
  shops: tienda, tiendas
  storage: almacén
  light-vehicles: vehículos
  heavy-vehicles: vehículos
  roof: cubiertas
  traffic: tráfico
  crane: grúa
  aashto-a: AASHTO método A, Aparato de apoyo elastomérico según AASHTO LRFD método A
  aashto-b: AASHTO método B, Aparato de apoyo elastomérico según AASHTO LRFD método B
  en: inglés
  es: español, castellano
  nl: neerlandés, holandés
  pt: portugués

choices:
  full: área total
  displaced: área reducida
  design: valores de cálculo
  characteristic: valores característicos
  rectangle: rectangular
  strip: en banda
  round: circular
  corbel: ménsula
  column: pilar o muro
  fixed: las indicadas
  nbr-9062: NBR 9062
  en-1992: EN 1992-1-1
  welded-bar: barra transversal soldada
  horizontal-loops: lazos horizontales
  vertical-loops: lazos verticales
  slab: losa
  purlin: correa o forjado nervado
  beam: viga
  si: kN, mm, MPa
  technical: tf, cm, kgf/cm²
  yes: sí
  no: "no"
  service: valores de servicio
  us: kip, in, ksi
  a4: A4
  letter: Carta
  member: el elemento
  pad: el aparato
  free: libre
  held: fijado
  none: ninguna

working:
  title: Comprobaciones
  no_ratio: No se pueden comparar, pues el elemento se levanta o no queda resistencia.
  general: "Comprobaciones: lo común a todos los casos"
  case: "Comprobaciones, caso de carga {case}"
  not_repeated: Un paso que es igual en una combinación posterior del mismo apoyo no se repite.

sizing:
  title: Dimensionamiento
  searched: "Búsqueda: {what}. Candidatos: {n}."
  side: "{side} de {first} a {last} en incrementos de {step}"
  largest_side: "{side} con el máximo que admite la zona de apoyo"
  thicknesses: "número de espesores: {n}"
  laminates: "número de combinaciones de capas y chapas: {n}"
  found: "El aparato de menor volumen que cumple todas las comprobaciones y los criterios de dimensionamiento es el de {size}."
  format: "El menor tamaño cortado a medida es {cut}. El menor formato estándar que cumple es {name}: {size}."
  format_only: "El menor formato estándar que cumple es {name}: {size}."
  no-format: "El menor tamaño cortado a medida es {cut}, y ningún formato estándar lo sustituye."
  largest: "El mayor aparato que cabe en la zona de apoyo es el de {size}."
  none: "Ningún candidato cumple. En esta memoria se calcula el que queda más cerca de cumplir, {size}."
  smaller: Candidatos inmediatamente menores
  why_not: Descartado por
  out_of_scope: Fuera del alcance del método
  chart: Aprovechamiento de cada comprobación en función del lado paralelo al vano, con las demás dimensiones adoptadas
  passing: Intervalo válido
  range: "Intervalo válido: {ranges}."
  no_range: Ningún valor de este lado cumple.
  conflict: "Se excluyen entre sí: {checks}."
  hopeless: "Ninguno cumple esta comprobación: {checks}."
  kept: "Las dimensiones {size} se mantienen de una revisión anterior y se comprueban aquí con las cargas de la actual."
  earlier: "Las dimensiones {size} son las de un tipo de una revisión anterior y se comprueban aquí con las cargas de la actual."
  shared: "Las dimensiones {size} se comparten con otros apoyos, para limitar el número de aparatos distintos."

types:
  type: Tipo de aparato
  supports: Apoyos de este tipo
  chart: Volumen según el número de tipos
  number: Número de tipos
  volume: Volumen
  grouped: "Número de tipos: {n}, con {volume} en total. Con el menor aparato para cada apoyo serían {least}; número de tamaños: {sizes}."
  least: Ninguna agrupación con ese número de tipos tiene menos volumen.
  nearly_least: "Esta agrupación supera a la óptima como mucho en un {gap}."
  about_supports: Mayor aprovechamiento de cada comprobación. El mayor de cada columna va en negrita y se desarrolla más abajo.
  about_letters: "La letra indica el caso determinante:"
  count: Uds.

closing:
  title: "Anejo: bases y fuentes"
  assumptions: Hipótesis y diferencias respecto a las fuentes
  changed: Criterios distintos de su valor por defecto
  omitted: No se comprueba
  sources: Fuentes
  symbols: Notación
  program: "Calculado con {name} {version}, programa que ningún fabricante ni organismo de normalización ha certificado ni avalado. Código de control: {fingerprint}."
  of_an_action: "{what}, de la acción i"
  made_with: "Calculado con {name} {version}, programa que ningún fabricante ni organismo de normalización ha certificado ni avalado."

submission:
  title: Cálculo de aparatos de apoyo elastoméricos
  all_supports: Todos los apoyos
  all_pass: "Cada apoyo cumple todas las comprobaciones. Número de apoyos: {total}."
  some_fail: "Apoyos cuyo cumplimiento no queda justificado, {n} de {total}: {ids}"
  reserved: "Apoyos que cumplen con condiciones, {n} de {total}: {ids}"
  reservations: Condiciones
  more_reservations: "El resumen recoge las otras {n}."
  sign_off: Firmas
  name: Nombre
  signature: Firma
  revisions: Revisiones
  description: Descripción
  contents: Índice
  basis: Bases de cálculo
  convention: "El lado $a$ es paralelo al vano y el lado $b$, perpendicular. La compresión es positiva. Una comprobación se cumple cuando su aprovechamiento no supera la unidad: es el valor entre su límite o, para un mínimo, lo necesario entre lo disponible."
  loads_as_given: "Si una memoria no enumera acciones, sus cargas son datos de partida y no se deducen en este documento."
  methods: Métodos
  method_use: "{method}. Número de apoyos: {n}."
  applies_to: "Apoyos: {ids}."
  summary: Resumen de apoyos
  bill: Medición de aparatos de apoyo
  quantity: Cantidad
  supports: Apoyos
  total: Total
  unproven: "No hacer el pedido para: {ids}"
  notes: Memorias de cálculo
  sort_hint: Seleccione un encabezado para ordenar por esa columna.
  see_annex: El anejo recoge las hipótesis, las fuentes y la notación.
  annex: "Anejo: programa, fuentes y notación"
  changes: Cambios de esta revisión
  hand_over: Fuerzas sobre la estructura de apoyo
  only: "(Solo {ids}.)"
  some_fail_count: "Apoyos cuya validez no se ha demostrado: {n} de {total}."
  reserved_count: "Apoyos que cumplen con condiciones: {n} de {total}. Las condiciones figuran en el resumen."
  count_types: "Tipos de aparato: {n}."
  count_bearings: "Aparatos distintos: {n}. Aparatos en total: {total}."
  annex_brief: "Anejo: programa y fuentes"
  see_annex_brief: El anejo recoge las hipótesis y las fuentes. Cada símbolo se explica donde se da o se calcula.

hand_over:
  about: "Lo que cada apoyo transmite al hormigón: los extremos de todos sus casos de carga, que no tienen por qué ser simultáneos. La fuerza horizontal actúa en la dirección del vano e incluye la de la fijación."
  all_at: "Son {level}."
  level: Valores
  greatest: Carga máxima
  least: Carga mínima
  horizontal: Fuerza horizontal
  lifting: Una carga negativa es de levantamiento.
  undetermined: sin determinar
  undetermined_for_all: "Sin determinar en todos los apoyos: {what}."
  none: no hay
  Z_along: Tracción en la dirección del vano
  Z_across: Tracción transversal al vano
  A_s_along: Armadura en la dirección del vano
  A_s_across: Armadura transversal al vano
  fixings: Fuerzas en las fijaciones, en valores de cálculo
  fixing_H: "Fijación: horizontal"
  fixing_T: "Fijación: tracción"
  places: Dimensiones y posición del aparato
  about_places: El lado $a$ va en la dirección del vano. Las distancias van del aparato, o del eje de un taladro, a los bordes de la zona de apoyo; el frontal da al vano. La holgura sobrante se reparte por igual.
  front: Al borde frontal
  back: Al borde posterior
  side: A cada lado
  holes: "Taladros: frontal / posterior / izq. / der."
  no_seat: no se indicó la zona de apoyo
  no_room: no cabe en la zona de apoyo
  no_seats: "No se indicó ninguna zona de apoyo, por lo que no se dan distancias a los bordes. Las dimensiones figuran en la medición."

changes:
  since: "Este documento sustituye al anterior ({what})."
  undated: sin fecha
  added: "Apoyos añadidos: {ids}."
  removed: "Apoyos suprimidos: {ids}."
  what: Cambio
  was: Antes
  now: Ahora
  conditions: Otras condiciones; número
  unchanged: "Los demás apoyos no cambian. Número de apoyos: {n}."
  none: Ningún apoyo cambia.
  marked: Nuevo o modificado en esta revisión.
  renamed: "Apoyos renombrados: {ids}."
  formerly: "{id} (antes {earlier})"
  order: Pedido
  used_for: Tipos o apoyos
  ordered: Ya pedido
  needed: Necesario ahora
  to_order: Por pedir
  spare: Sobrante
  about_order: Lo ya pedido es el máximo de las mediciones anteriores. Solo cuentan los apoyos que cumplen.
  in_detail: Cambios en los apoyos
  was_and_is: Antes → ahora
  new_to_it: "Apoyos que antes no lo tenían: {ids}."

tables:
  out_of_scope: "- señala un aparato fuera de alcance."
  s70_rectangle: "S 70, rectangular, t = {t} mm: giro admisible alpha_max [‰] y resistencia sigma_Rd [N/mm²] según a y b [mm]"
  s70_strip: "S 70, en banda: capacidad portante F_Rd [kN/m] y giro admisible alpha_max [‰]"
  type_z_rectangle: "Tipo Z, rectangular: resistencia sigma_Rd [N/mm²], giro alpha_max [‰] y deformación u_max [mm]"
  type_z_round: "Tipo Z, circular: resistencia sigma_Rd [N/mm²], giro alpha_max [‰] y deformación u_max [mm]"

workbook:
  summary: Resumen
  bill: Medición de aparatos de apoyo
  steps: Cálculo
  about: Léame
  method: Método
  size: Dimensiones
  particulars: Características
  id: Id
  symbol: Símbolo
  meaning: Descripción
  value: Valor
  unit: Unidad
  formula: Fórmula
  source: Fuente
  headline: Depende de las cargas
  fixed: Ninguna fórmula depende de este valor
  band: "Regla elegida para {band}; no se actualiza con los cambios"
  live: Cada paso es una fórmula que depende de las celdas de datos sombreadas. Al cambiar un dato se actualizan los pasos, los aprovechamientos y los resultados.
  not_live: "Lo siguiente no se actualiza:"
  not_scope: No se vuelven a comprobar el alcance del método, los avisos ni los límites de cada dato.
  not_sizing: Un aparato ya dimensionado no se dimensiona de nuevo, y las dimensiones del resumen y de la medición quedan como se calcularon.
  not_rules: Una regla elegida según el espesor, un intervalo, un criterio o un tramo de la curva de deformación vertical se mantiene como se eligió.
  not_checks: No aparecen las comprobaciones ni los términos omitidos por ser nula su acción (deslizamiento, giro transversal, desplazamiento impuesto).
  not_combinations: Solo constan las combinaciones que resultaron determinantes. Tras cambiar una reacción puede serlo otra.
  rerun: Para obtener un resultado que se pueda firmar, modifique el proyecto y vuelva a ejecutar el programa.
  height: "Altura [{unit}]"
  holes: Taladros
  length: "Longitud [{unit}]"
  hand_over: Fuerzas transmitidas
  order: Pedido
  changed: Nuevo o modificado
  from_default: Valor por defecto
  from_row: "{table}, fila {row}, columna {column}"

workbench:
  language_name: Español
  language: Idioma
  documents_in: Documentos en
  calculator: Calculadora
  general: General
  more: Más datos del aparato
  auto: Escriba auto para dimensionar una medida, o max para ocupar toda la zona de apoyo.
  project: Proyecto
  title_block: Cajetín
  settings: Ajustes
  defaults: Valores por defecto
  types: Tipos de aparato
  logo: Archivo del logotipo
  supersedes: Documento sustituido
  remarks: Observaciones
  languages: Idiomas de los documentos
  display_units: Unidades de las memorias
  max_types: Número máximo de tipos
  save: Guardar
  save_as: Guardar como proyecto
  file_name: Nombre del archivo
  saved: Guardado.
  discard: Descartar
  clear: Vaciar
  copy: Copiar
  remove: Eliminar
  sure: ¿Eliminar este apoyo del proyecto?
  replace_new: ¿Descartar el apoyo nuevo que aún no se ha guardado?
  add_support: Añadir un apoyo
  add_case: Añadir un caso de carga
  use_reactions: Dar reacciones por acción
  use_loads: Dar casos de carga
  new_action: Nombre de una nueva acción
  action_taken: Ya hay una acción con este nombre. Elija otro.
  strays: En el archivo, y no en este formulario
  add_action: Añadir la acción
  example: Rellenar con un ejemplo
  size: Dimensionar
  nothing_to_size: Este tipo no tiene apoyos para los que dimensionarlo.
  take_suggestion: Adoptar el tamaño sugerido
  download: Descargar la memoria
  build: Generar el documento completo
  unsaved: El documento se genera con el archivo guardado, sin los cambios pendientes.
  incomplete: No hay resultado hasta que los campos señalados estén en orden.
  no_note: Abra un apoyo o un tipo para ver su memoria.
  cures: Cómo levantar las condiciones
  on_its_type: Comprobado con el aparato actual de su tipo. Al guardar, el tipo se dimensiona de nuevo.
  read_only: Este apoyo procede de una tabla. Modifíquelo allí y la página se actualizará.
  grouped: Este tipo resulta de sus apoyos y no tiene valores propios.
  calculating: Calculando…
  warnings: Avisos
  conflict: El archivo ha cambiado en el disco entretanto y se deja como está. Sus cambios siguen aquí.
  rebase: Aplicar mis cambios a la nueva versión
  offline: El programa no responde. Inícielo de nuevo y abra su nueva dirección.
  drop: Añadir una tabla…
  match: Asigne los encabezados
  leave_out: (omitir)
  negate: En la tabla, la compresión es negativa
  fill_down: Un nombre en blanco es el de la fila anterior
  one_sheet: Leer solo esta hoja, y no todas las que tengan estos encabezados
  will_be_sized: La tabla no da los aparatos, por lo que se dimensionarán.
  replaces: La tabla sustituye a los apoyos actuales. Los que enumera el archivo quedan en él como comentarios.
  use: Usar esta tabla
  cancel: Cancelar
  needed: necesario
  paper: Papel

methods:
  s70: {short: S 70, name: "Apoyo compacto S 70, de Calenberg"}
  type-z: {short: Tipo Z, name: Apoyo perforado Calenberg Tipo Z}
  nbr-9062: {short: NBR 9062, name: "Aparato de apoyo elastomérico según ABNT NBR 9062:2017"}
  el-debs: {short: El Debs, name: Aparato de apoyo elastomérico según El Debs (2017)}
  neoprex: {short: NEOPREX, name: "Aparato de apoyo elastomérico según NEOPREX, método reconstruido"}
  aashto-a:
    short: "AASHTO A"
    name: "Aparato de apoyo elastomérico según AASHTO LRFD, método A (Service I)"
  aashto-b:
    short: "AASHTO B"
    name: "Aparato de apoyo elastomérico según AASHTO LRFD, método B (Service I)"
  en-1337: {short: EN 1337-3, name: "Aparato de apoyo elastomérico según EN 1337-3:2005"}

confirmable:
  s70: Calenberg S 70
  type-z: Calenberg Tipo Z
  nbr-9062: ABNT NBR 9062:2017
  el-debs: El Debs (2017)
  neoprex: NEOPREX
  en-1337: EN 1337-3
  en-1990: EN 1990
  en-1990-nl: NEN-EN 1990
  cte: CTE DB-SE
  aashto-a: AASHTO LRFD, 14.7.6
  aashto-b: AASHTO LRFD, 14.7.5
  en-1992: EN 1992-1-1
  nbr-6118: ABNT NBR 6118
  setra: Sétra (2007)

sources:
  Calenberg S 70:
    short: Calenberg S 70
    full: "Calenberg Ingenieure GmbH, ficha técnica del apoyo compacto S 70, edición en español, revisión 0, febrero de 2023."
  Calenberg Type Z:
    short: Calenberg Tipo Z
    full: "Calenberg Ingenieure GmbH, ficha técnica del apoyo perforado Tipo Z, edición en neerlandés, revisión 0, febrero de 2023."
  "NBR 9062:2017":
    short: "NBR 9062:2017"
    full: ABNT NBR 9062:2017. Los autores del programa tomaron sus reglas del manual de la calculadora de aparatos de apoyo de TQS, que las recoge, y, en lo que este no trata, de OptimusViaduto (EVWTRENTINI/OptimusViaduto), el programa de ND Engenharia (ndengenharia) y los apuntes PCEB (Josileissu/PCEB), todos en GitHub, y de la ayuda de Eberick, de AltoQi.
  El Debs (2017):
    short: El Debs (2017)
    full: El Debs (2017). Los autores del programa tomaron sus reglas del manual de la calculadora de aparatos de apoyo de TQS.
  "EN 1337-3:2005":
    short: "EN 1337-3:2005"
    full: EN 1337-3:2005. Los autores del programa tomaron sus reglas de XC (xcfem/xc) y Assaflex (a-mostaani/assaflex-bearing-tool), ambos en GitHub, y de la guía de Sétra de julio de 2007, según fuentes secundarias.
  EN 1992-1-1:
    short: EN 1992-1-1
    full: EN 1992-1-1. Los autores del programa tomaron sus reglas de fuentes secundarias.
  AASHTO LRFD:
    short: "AASHTO LRFD"
    full: AASHTO LRFD Bridge Design Specifications, 9.ª edición, sección 14. Los autores del programa tomaron sus reglas de BEToolbox, la biblioteca del Departamento de Transporte del estado de Washington (WSDOT), y las contrastaron con los casos publicados que recoge allcon (ayenewdemeke/allcon, en GitHub).
  NEOPREX:
    short: NEOPREX
    full: NEOPREX, catálogo técnico. Los autores del programa solo dispusieron de una parte, y tomaron el apartado 10.2.6 de OptimusViaduto (EVWTRENTINI/OptimusViaduto, en GitHub).
  Sétra:
    short: Sétra
    full: Sétra, guía de aparatos de apoyo de elastómero zunchado, julio de 2007. Los autores del programa tomaron sus reglas de fuentes secundarias.
  bearing-calcs:
    short: Criterio del programa
    full: "Criterio del programa: regla elegida por sus autores donde la norma, según sus fuentes, no trata el caso o no es clara."
  Office:
    short: Criterio de la oficina
    full: Criterio elegido por la oficina, en lugar del valor de la fuente.
  EN 1990:
    short: EN 1990
    full: EN 1990. Los autores del programa tomaron sus reglas de fuentes secundarias.
  NEN-EN 1990:
    short: NEN-EN 1990
    full: EN 1990 con su anejo neerlandés. Los autores del programa tomaron sus reglas de fuentes secundarias.
  CTE DB-SE:
    short: CTE DB-SE
    full: Código Técnico de la Edificación, DB-SE. Los autores del programa tomaron sus reglas de fuentes secundarias.
  Beam theory:
    short: Teoría de vigas
    full: Teoría elemental de vigas.
  NBR 6118:
    short: NBR 6118
    full: ABNT NBR 6118. Los autores del programa tomaron sus reglas de fuentes secundarias.

# References that are not printed as the source's short name and the clause.
citations:
  CTE DB-SE, 4.2.2 (4.3): DB-SE 4.2.2, expresión (4.3)

subscripts:
  req: nec
  seat: ap
  min: mín
  max: máx
  perm: perm
  calc: cálc
  once: una
  st: est
  cy: cíc
  lt: dif

symbols:
  e_f: e_f
  e_s: e_lat
  e_b: e_post
  α_s: α_ob
  α_u: α_pl
  α_b,u: α_b,pl

sections:
  terms: Geometría y material
  member: Giros y desplazamientos del elemento
  combination: Combinación de acciones
  actions: Acciones de cálculo
  stresses: Tensiones
  compression: Capacidad portante
  settlement: Deformación vertical
  strain: Deformación unitaria
  rotation: Giro
  rotation_b: Giro transversal
  shear: Deformación por cizallamiento
  slip: Deslizamiento
  sliding: Seguridad frente al deslizamiento
  lift_off: Despegue del borde
  shear_stress: Tensión tangencial
  stability: Estabilidad
  plates: Chapas de acero
  restraint: Anclaje
  reactions: Efectos en los elementos contiguos
  seat: Comprobación geométrica
  concrete: Presión sobre el hormigón
  splitting: Armadura de tracción transversal
  uplift: Levantamiento
  erection: Montaje
  fixing: Fijación
  earlier_ids: Tracción transversal según la longitud de los lados

checks:
  compression:
    name: Compresión
    pass: La capacidad portante es suficiente.
    fail: Se supera la capacidad portante.
  rotation:
    name: Giro
    pass: El aparato admite el giro.
    fail: El giro es excesivo para el aparato.
  rotation_b:
    name: Giro transversal
    pass: El aparato admite el giro transversal.
    fail: El giro transversal es excesivo.
  rotation_resultant:
    name: Giro resultante
    pass: El aparato admite los dos giros simultáneos.
    fail: La resultante de los dos giros es excesiva.
  shear:
    name: Deformación por cizallamiento
    pass: El aparato admite la deformación por cizallamiento.
    fail: La deformación por cizallamiento es excesiva.
  shear_g:
    name: Cizallamiento, larga duración
    pass: El aparato admite la deformación por cizallamiento de larga duración.
    fail: La deformación por cizallamiento de larga duración es excesiva.
  shear_force:
    name: Cizallamiento con las fuerzas
    pass: El aparato admite la deformación por cizallamiento junto con la de las fuerzas.
    fail: Con la de las fuerzas, la deformación por cizallamiento es excesiva.
  slip:
    name: Deslizamiento
    pass: El aparato no desliza.
    fail: La carga no basta para impedir que el aparato deslice.
  settlement:
    name: Deformación vertical
    pass: La deformación vertical no supera su límite.
    fail: La deformación vertical es excesiva.
  friction_g:
    name: Rozamiento, larga duración
    pass: El rozamiento resiste la fuerza horizontal de larga duración.
    fail: El rozamiento no resiste la fuerza horizontal de larga duración.
  friction:
    name: Rozamiento
    pass: El rozamiento resiste la fuerza horizontal.
    fail: El rozamiento no resiste la fuerza horizontal.
  friction_min:
    name: Rozamiento, carga mínima
    pass: El rozamiento resiste la fuerza horizontal bajo la carga mínima.
    fail: El rozamiento no resiste la fuerza horizontal bajo la carga mínima.
  min_stress:
    name: Tensión mínima
    pass: La tensión mínima mantiene el aparato en su posición.
    fail: La tensión mínima no basta para mantener el aparato en su posición.
  lift_off_g:
    name: Despegue, larga duración
    pass: El borde sigue en contacto bajo las acciones de larga duración.
    fail: El borde se despega bajo las acciones de larga duración.
  lift_off:
    name: Despegue
    pass: El borde sigue en contacto.
    fail: El borde se despega.
  shear_stress_g:
    name: Tensión tangencial, larga duración
    pass: La tensión tangencial de larga duración no supera su límite.
    fail: La tensión tangencial de larga duración es excesiva.
  shear_stress:
    name: Tensión tangencial
    pass: La tensión tangencial no supera su límite.
    fail: La tensión tangencial es excesiva.
  stability:
    name: Estabilidad
    pass: El aparato es estable.
    fail: El aparato es demasiado esbelto.
  plates:
    name: Chapas de acero
    pass: El espesor de las chapas es suficiente.
    fail: El espesor de las chapas es insuficiente.
  strain:
    name: Deformación total
    pass: La deformación total no supera su límite.
    fail: La deformación total es excesiva.
  cover:
    name: "Recubrimiento"
    pass: "El espesor de los recubrimientos es admisible."
    fail: "Los recubrimientos son demasiado gruesos."
  live_deflection:
    name: "Deformación vertical por sobrecarga"
    pass: "La deformación vertical por sobrecarga no supera su límite."
    fail: "La deformación vertical por sobrecarga es excesiva."
  layer_strain:
    name: "Deformación de una capa"
    pass: "La deformación por compresión no supera su límite."
    fail: "La deformación por compresión es excesiva."
  static_strain:
    name: "Deformación angular por carga estática"
    pass: "La deformación angular por carga estática no supera su límite."
    fail: "La deformación angular por carga estática es excesiva."
  strain_b:
    name: "Deformación angular total, transversal"
    pass: "La deformación angular total transversal no supera su límite."
    fail: "La deformación angular total transversal es excesiva."
  stability_b:
    name: "Estabilidad, transversal"
    pass: "El aparato es estable en dirección transversal."
    fail: "El aparato es demasiado esbelto en dirección transversal."
  restraint:
    name: "Necesidad de anclaje"
    pass: "El giro no exige anclar el aparato."
    fail: "Con este giro, el aparato debe anclarse."
  restraint_b:
    name: "Necesidad de anclaje, transversal"
    pass: "El giro no exige anclar el aparato."
    fail: "Con este giro, el aparato debe anclarse."
  seat_length:
    name: Longitud de la zona de apoyo
    pass: La longitud de la zona de apoyo es suficiente.
    fail: La zona de apoyo es demasiado corta.
  seat_width:
    name: Anchura de la zona de apoyo
    pass: La anchura de la zona de apoyo es suficiente.
    fail: La zona de apoyo es demasiado estrecha.
  bearing_length:
    name: Longitud de apoyo
    pass: La longitud de apoyo es suficiente para el elemento.
    fail: La longitud de apoyo es insuficiente para el elemento.
  concrete:
    name: Presión sobre el hormigón
    pass: El hormigón resiste la presión localizada.
    fail: La presión localizada es excesiva para el hormigón.
  uplift:
    name: Levantamiento
    pass: El elemento permanece sobre el aparato.
    fail: El elemento se levanta del aparato.
  fixing:
    name: Fijación
    pass: La fijación resiste sus fuerzas.
    fail: Las fuerzas superan la resistencia de la fijación.

messages:
  # Scope
  s70_thickness: "El S 70 se fabrica en espesores de 10, 15 y 20 mm, no de {t}."
  type_z_thickness: "El Tipo Z se fabrica en espesores de 15, 24, 33, 42 y 51 mm, no de {t}."
  s70_five_t: Las tablas del S 70 no cubren lados ni diámetros menores que cinco veces el espesor.
  s70_small_plan: En las tablas del S 70, un lado menor de 70 mm exige que el otro mida al menos 100 mm.
  least_side: "Cada lado, o el diámetro, debe medir al menos {least}."
  too_many_holes: "La ficha técnica cubre como máximo {most} taladros."
  s70_round_holes: Un aparato S 70 circular solo puede llevar un taladro, centrado.
  s70_strip_holes: La ficha técnica no contempla taladros en un aparato en banda.
  holes_do_not_fit: Los taladros no caben en el aparato.
  force_not_covered: "La ficha técnica no tiene regla para una fuerza horizontal. Una de corta duración requiere la rigidez al cizallamiento para este espesor (shear_stiffness), y una de larga duración, una fijación que la resista (fixing)."
  type_z_strip: El Tipo Z se fabrica rectangular y circular, no en banda.
  type_z_hole_area: Los taladros pueden ocupar como máximo el 10 % del área en planta.
  type_z_hole_diameter: "El diámetro de un taladro no puede superar {most}."
  type_z_hole_edge: "Todo taladro debe distar al menos {least} del borde del aparato."
  layer_too_thick: "El método no cubre capas de elastómero de más de {most} de espesor."
  layer_too_thin: "El método no cubre capas de elastómero de menos de {least} de espesor."
  no_plate: Los recubrimientos laterales no dejan sitio para la chapa.
  modulus_range: "Para este aparato, el método cubre un módulo transversal de {least} a {most}."
  hardness_not_listed: El método solo da módulos para 50, 60 y 70 Shore A. Otro elastómero requiere su módulo transversal.
  hardness_for_plain_pads: El método solo admite 70 Shore A en aparatos sin zunchar.
  too_squat: "El método A exige que $S$²/$n$ sea menor que {limit}, y vale {value}. El método B cubre este aparato."
  # Failures
  no_contact: El desplazamiento anula el área de contacto, por lo que no pueden cumplirse las comprobaciones que dependen de ella.
  uplift: El elemento se despega del aparato, pues su reacción no es de compresión.
  no_value: Un paso del cálculo no tiene valor finito, por lo que no pueden cumplirse las comprobaciones que dependen de él.
  separate_stability: Por encima de esta esbeltez, la norma exige un análisis de estabilidad específico, que esta memoria no incluye.
  no_size_passes: "Ningún tamaño dentro de los criterios de dimensionamiento cumple.{conflict} Se muestra el que más se acerca."
  only_slender_passes: "Cumpliría un aparato con una relación de lados mayor que {most}."
  # Warnings and conditions
  beyond_tables: "Un lado mayor de {limit} queda fuera de las tablas del fabricante. Confirme el aparato con el fabricante."
  not_static: "La ficha técnica es para cargas estáticas y predominantemente permanentes, y {actions} es una carga móvil de {load}. Confirme el aparato con el fabricante."
  s70_large_holes: Los taladros ocupan más del 10 % del área en planta. La ficha técnica no fija ningún límite, por lo que este umbral es criterio del programa; confirme el aparato con el fabricante.
  outside_curve: "La deformación vertical no se determina, pues la tensión de {stress} queda fuera de la curva facilitada."
  no_format_passes: Ningún formato estándar cumple, por lo que el aparato se corta a medida.
  no_format_suits: Los formatos estándar que cumplen no satisfacen los criterios de dimensionamiento, por lo que el aparato se corta a medida.
  reserve_not_kept: "Ningún tamaño mantiene el aprovechamiento por debajo de {most}, como pide la oficina. Se toma el que más se acerca."
  charts_with_sizing: El aparato lo ha dimensionado el programa. Confirme que los valores leídos en los gráficos del fabricante son válidos para el tamaño adoptado.
  least_above_permanent: La carga mínima supera la permanente. Confirme que actúa siempre sobre el aparato, pues de ella dependen las comprobaciones de deslizamiento.
  keep_least_load: "No se ha indicado la carga mínima. Sobre el aparato debe actuar una carga de al menos {load} siempre que esté sometido a cizallamiento."
  keep_hole_edge: "Cada taladro debe distar al menos {least} del borde del aparato."
  no_rotation: No se ha indicado el giro en la dirección del vano, por lo que se ha tomado nulo.
  missing_rotation: "No se ha indicado el giro de {actions}, una carga de {load}, por lo que se ha tomado nulo."
  no_movement: No se ha indicado desplazamiento ni fuerza horizontal, por lo que se han tomado nulos.
  nothing_moves: "No se ha indicado retracción, temperatura ni desplazamiento para este apoyo libre. El desplazamiento impuesto en las comprobaciones es de {value}."
  one_way_temperature: "La temperatura ({actions}) desplaza el aparato en un solo sentido, {value}. No se ha comprobado el otro sentido."
  no_later_permanent: "El peso propio de {load} es la única carga permanente. Si incluye algo más que el elemento solo, no se ha comprobado el montaje."
  no_camber_growth: "El elemento es pretensado y su eje está a {height} sobre el aparato. No se ha indicado el crecimiento de la contraflecha, que desplaza el aparato."
  opposed_rotations: "Los giros permanentes de {camber} y {sag} ({actions}) se compensan. No se ha comprobado la fase en que solo actúa uno de ellos."
  no_short_term_load: Se ha indicado un giro de corta duración, pero ninguna carga de corta duración, por lo que esta se ha tomado nula.
  not_in_every_case: "{subject}: se indica en unos casos de carga, pero falta en otros, en los que se ha tomado cero."
  unloaded: "La carga mínima es nula: el aparato queda entonces descargado y debe fijarse."
  allowances_across: "En dirección transversal, los giros adicionales por falta de paralelismo y de planeidad suman por sí solos {total}, frente a un límite de {limit}. La ficha técnica solo comprueba un eje, por lo que el resultado se mantiene."
  no_installation_error: No se ha sumado ningún error de colocación, por lo que el giro indicado debe incluirlo. Sétra suma 3 mrad sobre una cama de asiento ajustada y 10 mrad bajo un elemento colocado directamente sobre el aparato.
  rotation_under_least_load: "Bajo la carga mínima de {load} el borde se despegaría, con un aprovechamiento de {ratio}. El resultado solo es válido si el giro no actúa junto con esa carga."
  force_governs_displacement: "La fuerza horizontal indicada produce un desplazamiento de al menos {implied}, mayor que el indicado de {given}. En las deformaciones se toma el mayor; confirme que fuerza y desplazamiento son coherentes."
  force_below_displacement: "La fuerza horizontal total se ha indicado como {given}, pero el desplazamiento por sí solo produce {least}. Si es una fuerza exterior ($H_ext$), deben sumarse ambas."
  slides_on_displaced_area: El rozamiento cumple con el área total, como prevé el método, pero no con el área reducida.
  slides_without_short_term_load: "El rozamiento no resistiría la fuerza horizontal bajo la carga mínima de {load}. El resultado solo es válido si la carga de corta duración actúa siempre junto con esa fuerza."
  long_term_shear: "La deformación por cizallamiento de larga duración, {value}, supera los {limit} que admiten los criterios. Este método solo comprueba la total."
  outer_plates: "El método dimensiona la chapa entre dos capas interiores. Junto a los recubrimientos, más gruesos, las chapas exteriores necesitarían {needed}."
  loosened: "{subject}: la oficina adopta {value}, menos exigente que el valor por defecto de {default}."
  unfactored_deformations: La oficina toma los giros y desplazamientos sin sus coeficientes parciales, lo que es menos exigente que la opción por defecto.
  no_concrete_class: "No se ha indicado la clase de hormigón. La zona de apoyo debe resistir una presión de cálculo de {pressure}."
  near_edge: "{subject}: {value} es menos de {least}, por lo que el hormigón puede desconcharse."
  hole_near_edge: "Un taladro dista {value} del borde, menos que el espesor de {least}. Este umbral es criterio del programa; confirme el aparato con el fabricante."
  acts_once: "El desplazamiento de {value} no entra en ninguna comprobación. La ficha técnica solo lo admite si la fuerza que lo produce actúa una única vez."
  tiny_value: "{subject}: se ha leído {value}, un valor inusualmente pequeño. La unidad puede ser errónea."
  barely_loaded: "Con {value}, la carga aprovecha menos del 1 % de la capacidad. La unidad puede ser errónea."
  slender_plan: "Los lados leídos son {a} y {b}, en relación mayor de 10. Alguna unidad puede ser errónea."
  no_cover: "{subject}: se ha leído 0 mm, lo que deja las chapas sin protección."
  too_stiff_to_rotate: "El método A no comprueba el giro. La deformación vertical de {value} es menor que los {needed} que la regla del DOT de Texas pide para este giro, por lo que el borde puede despegarse."
  to_be_anchored: El aparato debe anclarse frente al deslizamiento. Ese anclaje no se comprueba aquí.
  concrete_not_checked: Se ha indicado una clase de hormigón, pero este método no comprueba el hormigón bajo el aparato.
  least_above_characteristic: "La carga mínima leída es {value}, mayor que la característica. Una de las dos puede ser errónea."
  # The standing of a method
  reconstruction: Este método es una reconstrucción basada en EN 1337-3 y puede diferir del de NEOPREX.
  plain_pad_unconfirmed: Las reglas del programa para aparatos sin zunchar (EN 1337-3, 5.4) no están confirmadas por ninguna fuente que sus autores hayan podido leer.
  rules_confirmed: "{by} ha contrastado las reglas aplicadas aquí con su propio ejemplar de {source}, con fecha {date}."
  # Assumptions and departures
  load_factor: "La carga de cálculo es {factor} veces la característica. La ficha técnica admite un coeficiente único para cargas predominantemente permanentes."
  own_load_factor: "La carga de cálculo es {factor} veces la característica. Este coeficiente es de la oficina; la ficha técnica solo da 1,4."
  static_loads: El aparato es para cargas estáticas, predominantemente permanentes, según su homologación general de construcción.
  factored_deformations: La ficha técnica no indica qué combinación da el giro y el desplazamiento. Se mayoran con la carga, y los giros adicionales se suman sin mayorar.
  sums_by_duration: "Cada conjunto posible de acciones variables se toma con su valor íntegro, con y sin retracción y acabados. Estos, las acciones permanentes y la temperatura se consideran de larga duración, y el resto, de corta. La succión solo reduce la carga en las comprobaciones de contacto y deslizamiento."
  permanent_swing: "Las cargas permanentes pueden haber flectado el elemento antes de su colocación. Por ello, el desplazamiento debido a su giro solo se cuenta cuando es desfavorable."
  erection: "El montaje se comprueba solo con el peso propio, el pretensado y la temperatura. El elemento se coloca ya deformado, por lo que esos giros no desplazan el aparato."
  uplift_under_a_code: "En el levantamiento, la acción permanente estabilizadora toma su coeficiente favorable, como máximo 0,9."
  uplift_to_nbr: "En el levantamiento, la acción permanente estabilizadora toma 1,0, y las demás acciones, 1,4."
  uplift_to_aashto: El levantamiento toma los coeficientes de Strength I. Se supone 1,4 para el viento y un incremento dinámico de 1,33 para el tráfico que levanta.
  simply_supported: El elemento se considera biapoyado y con carga uniforme.
  some_actions_do_not_turn: Se supone que una acción sin giro ni flecha no produce giro.
  side_along_span: La ficha técnica considera el giro con el lado menor. Aquí el lado paralelo al vano es el mayor, y el giro se comprueba con él.
  force_on_compact_bearing: "La ficha técnica no tiene regla para una fuerza horizontal. Se supone que una de corta duración desplaza el aparato según su rigidez al cizallamiento, además del desplazamiento impuesto."
  two_axis_rotation: La ficha técnica no da ninguna regla para el giro en torno a dos ejes. Cada giro se comprueba con su lado y con los giros adicionales completos, y su resultante se compara con el límite superior.
  s70_round: En un aparato circular, el diámetro sustituye a ambos lados en las reglas de giro y de tracción transversal, y no debe ser menor que cinco veces el espesor ni que 70 mm.
  type_z_net_area: La ficha técnica no indica cómo considerar los taladros. Su área se descuenta del área cargada.
  nbr_from_manual: Las reglas siguen el manual de TQS, corregidas sus erratas en la numeración de los apartados. El límite de 25 mm por capa procede de los apuntes PCEB.
  el_debs_variant: Según la versión de El Debs (2017) que da el manual de TQS, cada ángulo sustituye a su tangente y la tensión mínima actúa sobre el área total.
  modulus_from_hardness: El módulo de elasticidad transversal se obtiene de la dureza como en OptimusViaduto, linealmente entre 0,8 MPa para 50 Shore A y 1,2 MPa para 70.
  shorter_side: El manual emplea $a$ en los límites de tensión y en la comprobación de estabilidad. Aquí $a$ es el lado mayor, por lo que se toma el menor, lo que queda del lado de la seguridad.
  covers_as_layers: Los dos recubrimientos cuentan como capas, cada uno con su factor de forma. Los recubrimientos por defecto proceden de OptimusViaduto y ND Engenharia.
  imposed_displacement: A la fuerza horizontal se le suma la necesaria para producir el desplazamiento impuesto.
  least_load_is_permanent: No se ha indicado la carga mínima, por lo que se toma igual a la carga permanente.
  settlement_coefficients: El manual no da valores para los coeficientes de la deformación vertical. Sus valores por defecto proceden de Eberick.
  settlement_linear: Como en el manual, el factor de forma no se eleva al cuadrado en la deformación vertical. Otra lectura de 7.2.1.6.20, según fuentes secundarias, sí lo eleva, lo que da un valor menor.
  settlement_squared: El factor de forma interviene en la deformación vertical al cuadrado, como en 7.2.1.6.20 según fuentes secundarias. El manual no lo eleva, lo que da un valor mayor.
  lift_off_coefficients: El manual no da valores para los coeficientes del despegue. Sus valores por defecto proceden de ND Engenharia.
  displaced_area: En el rozamiento y el despegue, la tensión actúa sobre el área reducida por el desplazamiento, como en Eberick y OptimusViaduto. El manual emplea el área total.
  misprint_short_term_force: En el desplazamiento de corta duración de un aparato zunchado, en el manual figura la fuerza de larga duración. Se emplea la de corta duración.
  misprint_tangent: En el despegue, el manual omite la tangente del giro de corta duración. Aquí se restituye.
  least_rotation: "Solo para la tensión tangencial, se toma un giro de larga duración de al menos {least}."
  laminated_shear_stress: "En la tensión tangencial debida al giro se divide por 2·$h_i$·$h$, como en OptimusViaduto y ND Engenharia. El divisor 2·$h$² del manual la infravaloraría."
  thickest_layer: La tensión tangencial por carga vertical se toma en la capa más gruesa, que es un recubrimiento. Es criterio del programa.
  friction_under_least_load: Se supone que toda la fuerza horizontal puede actuar con la carga mínima. El manual no incluye esta comprobación.
  laminated_least_stress: La tensión mínima en un aparato zunchado ha de ser de al menos 2 MPa, como exigen OptimusViaduto y ND Engenharia. El manual no fija este límite inferior.
  plates_added: El manual no comprueba las chapas. Esta comprobación y el límite elástico por defecto proceden de OptimusViaduto; el coeficiente de 1,4 para el acero es criterio del programa.
  en_from_implementations: Las reglas son las de los programas XC y Assaflex, contrastadas con la guía de Sétra.
  force_from_displacement: No se ha indicado la fuerza horizontal, por lo que se toma la necesaria para producir el desplazamiento.
  thin_covers: "Los recubrimientos de hasta {most} no cuentan en el espesor a cizallamiento, como en la guía de Sétra."
  force_and_displacement: En el rozamiento se toma al menos la fuerza que produce el desplazamiento. Se supone que la fuerza produce al menos el desplazamiento obtenido con el doble del módulo transversal.
  force_adds_displacement: Se supone que la fuerza exterior actúa en la dirección del vano y se suma al efecto del desplazamiento. Bajo una fuerza de corta duración se duplica el módulo transversal.
  neoprex_design_values: "Como criterio del programa, los valores de cálculo son {g} veces la acción de larga duración más {q} veces la de corta duración. Los desplazamientos se obtienen de las fuerzas como en la NBR 9062."
  neoprex_catalogue_values: El módulo de compresibilidad por defecto es el del manual de TQS, y en la estabilidad se toma el espesor eficaz del catálogo tal como lo recoge OptimusViaduto.
  bedding_in: "A la deformación vertical indicada se le suma, como en el manual de TQS, un asentamiento inicial de {value}, que no interviene en ninguna comprobación."
  aashto_service_values: Las cargas son valores de servicio (Service I) sin el incremento dinámico, y los desplazamientos incluyen su coeficiente de 1,2 por temperatura. El aparato no tiene taladros ni chapas exteriores adheridas.
  aashto_from_reactions: Las acciones de larga duración cuentan como estáticas y las de corta duración, como cíclicas.
  aashto_cover: El espesor de los recubrimientos es criterio del programa.
  aashto_resultant: En el cizallamiento y el deslizamiento se toma la resultante de los desplazamientos longitudinal y transversal.
  aashto_force_shears: "La fuerza exterior se suma en el deslizamiento, y el cizallamiento se comprueba de nuevo con el desplazamiento que produce. Bajo una fuerza de corta duración se duplica el módulo transversal."
  aashto_deflections: "Las deformaciones verticales son estimaciones: los gráficos de la norma pueden dar el doble."
  aashto_layer_strain: El límite de la deformación de una capa es el de las ediciones 7.ª y 10.ª.
  aashto_restraint: En la necesidad de anclaje se toma el módulo transversal máximo, del lado de la seguridad.
  held_against_sway: Se supone que el tablero no puede desplazarse, ni en dirección longitudinal ni en la transversal.
  back_gap: "Se supone una holgura de {gap} entre el aparato y el pilar o la viga situados detrás."
  edges_welded_bar: La distancia frontal corresponde a un tirante anclado con una barra transversal soldada, según los apuntes PCEB sobre la NBR 9062.
  edges_horizontal_loops: La distancia frontal corresponde a un tirante anclado con lazos horizontales, según los apuntes PCEB sobre la NBR 9062.
  edges_vertical_loops: La distancia frontal corresponde a un tirante anclado con lazos verticales, según los apuntes PCEB sobre la NBR 9062.
  edges_side_as_front: La distancia frontal sigue EN 1992-1-1, 10.9.5, según fuentes secundarias. Se supone la misma distancia en los laterales.
  concrete_load_factor: Para el hormigón se supone una carga de cálculo de 1,4 veces la característica.
  length_for_slab: La longitud mínima de apoyo es la de una losa.
  length_for_purlin: La longitud mínima de apoyo es la de una correa o un forjado nervado.
  length_for_beam: La longitud mínima de apoyo es la de una viga.
  spread_on_corbel: La zona de apoyo es una ménsula, por lo que solo su borde frontal limita la difusión de la carga en la dirección del vano.
  spread_on_column: La zona de apoyo se considera cabeza de pilar o muro, por lo que la carga solo se difunde hasta el borde más próximo.
  strip_no_spread: Bajo un aparato en banda no se considera la difusión de la carga en el hormigón.
  splitting_steel: La armadura de tracción transversal es el cociente entre esa tracción y la resistencia de cálculo de un acero de 500 MPa. No se incluyen sus detalles de armado.
  # Not checked
  concrete: "El hormigón: la presión localizada y las armaduras del elemento sustentante y del sustentado."
  concrete_rest: "El hormigón, salvo la presión localizada en la zona de apoyo: la ménsula, su armadura y el elemento sustentado."
  member_edge: El extremo ineficaz del elemento sustentado y su margen, $a_3$ y $Δa_3$.
  no_axis_height: El desplazamiento que el giro del elemento produce en el aparato, al no haberse indicado la altura de su eje.
  no_erection: "El montaje, al no haberse indicado aparte el peso propio del elemento."
  other_situations: "El viento y las cargas de obra sobre el elemento solo, la pendiente y las situaciones accidentales y sísmicas."
  erection_least_stress: "En el montaje, por su corta duración: {checks}."
  erection_contact: "En el montaje, por ser el peso propio menor que {most} y que un tercio de la carga permanente: {checks}."
  cut_outs: Las escotaduras del aparato.
  cut_outs_and_edges: Las escotaduras del aparato y las distancias a los bordes según EN 1992.
  fire: El fuego. Para F90 o F120 puede ser necesaria una placa de protección contra incendios.
  aashto_a_rotation: El giro, que el método A no comprueba.
  side_cover: El recubrimiento lateral de las chapas. El método toma los lados brutos.
  no_rotation_across: El giro transversal y sus giros adicionales, al no haberse indicado ese giro.
  read_stiffness_chart: "La fuerza horizontal, que se deduce del gráfico de rigidez al cizallamiento de la página {page} de la ficha técnica."
  read_deflection_chart: "La deformación vertical, que se deduce del gráfico de la página {page} de la ficha técnica."
  loose_when_lifted: El anclaje retiene el elemento, pero al levantarse este nada mantiene el aparato en su sitio o resiste la fuerza horizontal.
  fixing_rules: Las reglas para la fijación son criterio del programa. Sus fuerzas son valores de cálculo, y las horizontales se suman en valor absoluto. Sus resistencias las da el proyectista.
  fixing_design: El diseño de la propia fijación, el pretensado de los pernos, el efecto de palanca y las fuerzas transversales al vano.
  fixing_factor: La fuerza horizontal sobre la fijación se mayora con {factor}.
  idle_actions: Al estar fijado el elemento, el movimiento indicado para {actions} no desplaza el aparato.
  idle_inputs: "Al estar fijado el elemento, no se usan estos datos: {inputs}."
  isolated_member: Los {more} adicionales de entrega que necesita un elemento aislado.
  nbr_holes: El manual no tiene regla para los taladros. Su área se descuenta de todas las áreas, y su contorno cuenta como libre en el factor de forma.
  holes_close: La separación libre entre dos taladros es de {value}, menos que el espesor de {least}. Este umbral es criterio del programa; confirme el aparato con el fabricante.
  restraint_not_determined: "Coacción sin determinar: el elemento está fijado en ambos extremos y no se ha indicado la fuerza de {actions}."
  no_force_on_fixing: El elemento está fijado y no se ha indicado ninguna fuerza horizontal, por lo que la fuerza sobre su fijación queda sin determinar.
  no_uplift_given: El elemento está anclado y no se ha indicado la fuerza de levantamiento, por lo que la tracción en su fijación queda sin determinar.
  share_from_defaults: Este extremo toma {share} del movimiento del elemento, según los valores generales del proyecto. Si el elemento está fijado en el otro extremo, este lo toma entero.
  low_share: Este extremo libre toma solo {share} del movimiento del elemento. Eso requiere una fijación, y no se ha indicado ninguna.
  holes_not_placed: No se ha indicado la separación de los {count} taladros, por lo que el aparato no puede taladrarse con esta memoria.
  no_horizontal_resistance: La fijación debe resistir una fuerza horizontal de cálculo de {force}. No se ha indicado su resistencia.
  no_tension_resistance: La fijación debe resistir una tracción de cálculo de {force}. No se ha indicado su resistencia.
  may_lift: La carga mínima es nula y nada ancla el elemento. No debe levantarse.

# What each step, input and criterion is, by its id or key. An id that ends in a number is listed with _n.
steps:
  # Bearing
  a: Lado paralelo al vano
  b: Lado perpendicular al vano
  diameter: Diámetro
  t: Espesor
  holes: Número de taladros
  hole_diameter: Diámetro del taladro
  hole_edge: Distancia del taladro al borde
  strip_length: Longitud de la banda
  shape: Forma
  layers: Número de capas interiores
  t_layer: Espesor de una capa interior
  t_plate: Espesor de una chapa
  c_s: Rigidez al cizallamiento, del gráfico
  c_s_min: "Rigidez mínima al cizallamiento, del gráfico"
  deflection_curve: Curva de deformación vertical, del gráfico
  stress_n: Curva de deformación vertical, tensión
  deflection_n: Curva de deformación vertical, deformación
  # Loads
  F_Ed: Carga de cálculo
  F_Ek: Carga característica
  F_min: Carga mínima
  lifts: Caso de carga con levantamiento
  F_perm: Carga permanente mínima
  F_lift: Carga desestabilizadora
  F_hold: Carga estabilizadora
  g_self: Peso propio por unidad de longitud
  H_Ed: Fuerza horizontal de cálculo
  H_ext: Fuerza exterior de corta duración
  H_long: Fuerzas exteriores de larga duración
  H_short: Fuerzas exteriores de corta duración
  alpha: Giro del elemento
  alpha_b: Giro transversal
  u: Desplazamiento horizontal
  u_b: Desplazamiento transversal
  u_once: Desplazamiento único
  u_force: Desplazamiento por las fuerzas
  u_total: Desplazamiento con las fuerzas
  N_g: Carga de larga duración
  N_q: Carga de corta duración
  N_min: Carga mínima
  N_state: Compresión resultante
  H_g: Fuerza horizontal de larga duración
  H_q: Fuerza horizontal de corta duración
  H_q_ext: Suma de las fuerzas de corta duración
  u_g: Desplazamiento impuesto, larga duración
  u_q: Desplazamiento impuesto, corta duración
  u_joint: "Desplazamientos impuestos, con signo"
  theta_g: Giro de larga duración
  theta_q: Giro de corta duración
  theta_g_signed: "Giro de larga duración, con signo"
  theta_q_signed: "Giro de corta duración, con signo"
  # Criteria
  gamma_F: Coeficiente parcial de la carga
  shear_stiffness: "Rigidez al cizallamiento del gráfico, $t$ / $c_s$ / $c_s,min$"
  deformations: Giros y desplazamientos en una combinación
  gamma_G: Coeficiente parcial, permanente
  gamma_G_b: Coeficiente parcial, permanente, 6.10b
  gamma_G_inf: Coeficiente parcial, permanente favorable
  gamma_Q: Coeficiente parcial, variable
  psi_0: Coeficiente de simultaneidad
  code: Norma de las combinaciones
  class: Clase de consecuencias
  group: Grupo de acciones excluyentes
  title: Título
  gamma_g: Coeficiente parcial, larga duración
  gamma_q: Coeficiente parcial, corta duración
  shore: Dureza Shore A
  G: Módulo de elasticidad transversal
  E: Módulo de compresibilidad
  f_yk: Límite elástico de las chapas
  cover_top: Recubrimiento superior e inferior
  cover_side: Recubrimiento lateral
  K_L: Coeficiente del tipo de carga
  K_f: Factor de rozamiento de la superficie
  bedding_in: Asentamiento inicial
  stress_limit_plain: Tensión límite, aparato sin zunchar
  stress_limit_laminated: Tensiones límite, zunchado, por lado menor
  stress_limit_laminated_1: Tensión límite, lado hasta 150 mm
  stress_limit_laminated_2: Tensión límite, lado hasta 200 mm
  stress_limit_laminated_3: Tensión límite, lado hasta 300 mm
  stress_limit_laminated_4: Tensión límite, lado mayor de 300 mm
  shear_stress_factor: Tensión tangencial límite / $G$
  settlement_limit: Deformación vertical límite / $h$
  settlement_exponent: Exponente de $β$ en la deformación vertical
  shear_limit_permanent: Deformación por cizallamiento límite / $h$, larga duración
  shear_limit_total: Deformación por cizallamiento límite / $h$
  k1_settlement: Primer coeficiente de la deformación vertical
  k2_settlement: Segundo coeficiente de la deformación vertical
  k1_lift_off: Primer coeficiente del despegue
  k2_lift_off: Segundo coeficiente del despegue
  theta_0: Giro por imprecisiones de montaje
  alpha_0: Error de colocación
  stress_area: Área para rozamiento y despegue
  step: Incremento de dimensiones
  min_side: Lado mínimo
  max_side: Lado máximo
  max_aspect: Relación máxima entre lados
  max_utilisation: Aprovechamiento máximo al dimensionar
  thicknesses: Espesores disponibles
  laminates: Capa / chapa / mín. / máx. de capas
  formats: "Formatos estándar, nombre / $a$ / $b$ / capas"
  tolerance_a: Tolerancia en $a$ para un formato
  tolerance_b: Tolerancia en $b$ para un formato
  alpha_cc: Coeficiente de la resistencia del hormigón
  # Calenberg
  A_E: Área cargada
  S: Factor de forma
  sigma_Rd: Resistencia de cálculo
  F_Rd: Capacidad portante
  alpha_r: Giro resultante del elemento
  alpha_skew: Giro adicional por falta de paralelismo
  alpha_uneven: Giro adicional por falta de planeidad
  alpha_total: Giro total
  alpha_max: Giro admisible
  alpha_b_uneven: Giro adicional transversal por falta de planeidad
  alpha_b_total: Giro transversal total
  alpha_b_max: Giro transversal admisible
  alpha_resultant: Giro resultante
  alpha_cap: Límite superior del giro
  u_max: Deformación admisible por cizallamiento
  sigma_req: Tensión mínima necesaria
  F_req: Carga mínima necesaria
  sigma_min: Tensión bajo la carga mínima
  H: Fuerza horizontal
  sigma_Ed: Tensión de cálculo
  delta_t: Deformación vertical
  Z_a: Tracción transversal, lado menor
  Z_b: Tracción transversal, lado mayor
  # NBR 9062 and El Debs
  A: Área en planta
  a_plate: Lado de chapa paralelo al vano
  b_plate: Lado de chapa perpendicular al vano
  h: Espesor de elastómero
  beta: Factor de forma
  beta_cover: Factor de forma del recubrimiento
  beta_min: Factor de forma, capa más gruesa
  H_g_tot: Fuerza de larga duración, con el desplazamiento impuesto
  H_q_tot: Fuerza de corta duración, con el desplazamiento impuesto
  sigma_g: Tensión de larga duración
  sigma: Tensión total
  sigma_lim: Tensión límite
  delta_h_layer: Deformación vertical de una capa interior
  delta_h_cover: Deformación vertical de un recubrimiento
  delta_h: Deformación vertical
  delta_h_max: Deformación vertical admisible
  a_h_g: Deformación por cizallamiento, larga duración
  a_h_q: Deformación por cizallamiento, corta duración
  a_h_g_max: Deformación admisible por cizallamiento, larga duración
  a_h: Deformación total por cizallamiento
  a_h_joint: Deformación por cizallamiento, con signos
  a_h_max: Deformación admisible por cizallamiento
  a_contact: Longitud en contacto
  A_c_g: Área reducida, larga duración
  A_c: Área reducida
  sigma_g_contact: Tensión en el área reducida, larga duración
  sigma_contact: Tensión en el área reducida
  mu_g: Coeficiente de rozamiento, larga duración
  mu: Coeficiente de rozamiento
  H_g_lim: Fuerza de rozamiento máxima, larga duración
  H_tot: Fuerza horizontal total
  H_lim: Fuerza de rozamiento máxima
  sigma_n: Tensión para el rozamiento, carga mínima
  sigma_state: Tensión bajo la compresión resultante
  mu_min: Coeficiente de rozamiento, carga mínima
  H_min_lim: Fuerza de rozamiento máxima, carga mínima
  tilt_g: Giro (tangente), larga duración
  tilt: Giro total (tangente)
  tilt_g_max: Giro admisible (tangente), larga duración
  tilt_max: Giro admisible (tangente)
  eps_g: Deformación de compresión, larga duración
  eps: Deformación de compresión
  eps_g_cover: Deformación del recubrimiento, larga duración
  eps_cover: Deformación del recubrimiento
  theta_g_used: Giro para la tensión tangencial
  tau_max: Tensión tangencial admisible
  tau_n_g: Tensión tangencial por carga vertical, larga duración
  tau_h_g: Tensión tangencial por fuerza horizontal, larga duración
  tau_theta_g: Tensión tangencial por giro, larga duración
  tau_g: Tensión tangencial, larga duración
  tau_n: Tensión tangencial por carga vertical
  tau_h: Tensión tangencial por fuerza horizontal
  tau_theta: Tensión tangencial por giro
  tau: Tensión tangencial total
  h_max: Espesor máximo por estabilidad
  f_s: Tensión admisible en las chapas
  t_plate_min: Espesor de chapa necesario
  # EN 1337-3 and NEOPREX
  T: Espesor de elastómero
  T_q: Espesor a cizallamiento
  alpha_installed: Giro con el error de colocación
  t_e: Espesor eficaz de una capa
  v: Desplazamiento resultante
  v_total: Resultante con las fuerzas
  v_H: Desplazamiento mínimo por la fuerza
  v_d: Desplazamiento para las deformaciones
  A_r: Área reducida
  eps_c: Deformación debida a la compresión
  eps_q: Deformación debida al cizallamiento
  eps_alpha: Deformación debida al giro
  eps_total: Deformación total
  eps_max: Deformación total admisible
  eps_q_max: Deformación unitaria admisible por cizallamiento
  t_plate_calc: Espesor de chapa por las cargas
  v_z: Deformación vertical
  F_contact: Compresión resultante de cálculo
  alpha_contact: "Giro de cálculo, con signos"
  v_z_tot: Deformación vertical con asentamiento inicial
  v_rot: Deformación vertical que exige el giro
  T_stability: Espesor eficaz para la estabilidad
  sigma_r: Tensión en el área reducida
  sigma_buckling: Tensión límite de pandeo
  t_max: Espesor máximo por estabilidad
  H_v: Fuerza asociada al desplazamiento
  H_d: Fuerza que debe resistir el rozamiento
  sigma_perm: Tensión bajo la carga permanente
  # Seat
  length: Longitud de la zona de apoyo
  width: Anchura de la zona de apoyo
  front: Distancia al borde frontal
  side: Distancia a los bordes laterales
  back: Holgura posterior
  kind: Tipo de zona de apoyo
  edge_rule: Regla de las distancias a los bordes
  cover: Recubrimiento de hormigón
  tie_diameter: Diámetro del tirante
  tie_anchorage: Anclaje del tirante
  span: Luz del elemento
  member: Tipo de elemento
  member_span: Luz
  EI: Rigidez a flexión
  share: Parte del movimiento en este extremo
  axis_height: Altura del eje sobre el aparato
  expansion: Coeficiente de dilatación térmica
  f_ck: Resistencia del hormigón
  concrete: Clase de hormigón
  f_cd: Resistencia de cálculo del hormigón
  sigma_c: Presión sobre el hormigón
  k_sigma: Presión relativa
  a_2: Distancia ineficaz desde el borde
  delta_a_2: Margen por tolerancias
  length_needed: Longitud necesaria
  width_needed: Anchura necesaria
  a_min: Longitud mínima de apoyo
  e_spread: Margen de difusión en el vano
  k_spread: Aumento por difusión de la carga
  F_Rdu: Resistencia del hormigón a la carga concentrada
  f_yd: Resistencia de cálculo del acero
  A_s_a: Armadura para la tracción $Z_a,d$
  A_s_b: Armadura para la tracción $Z_b,d$
  # AASHTO LRFD
  P_min: Carga mínima
  P_state: Compresión resultante
  P_st: Carga, estática
  sigma_st: Tensión, estática
  eps_st: Deformación por compresión, estática
  gamma_a_st: Deformación angular por compresión, estática
  theta_st: Giro, estático
  theta_st_signed: "Giro, estático, con signo"
  u_st: Desplazamiento, estático
  gamma_r_st: Deformación angular por giro, estática
  gamma_s_st: Deformación angular por cizallamiento, estática
  theta_b_st: Giro, transversal, estático
  theta_b_st_signed: "Giro, transversal, estático, con signo"
  u_b_st: Desplazamiento, transversal, estático
  gamma_r_b_st: Deformación angular por giro, transversal, estática
  gamma_s_b_st: Deformación angular por cizallamiento, transversal, estática
  P_cy: Carga, cíclica
  sigma_cy: Tensión, cíclica
  eps_cy: Deformación por compresión, cíclica
  gamma_a_cy: Deformación angular por compresión, cíclica
  theta_cy: Giro, cíclico
  theta_cy_signed: "Giro, cíclico, con signo"
  u_cy: Desplazamiento, cíclico
  gamma_r_cy: Deformación angular por giro, cíclica
  gamma_s_cy: Deformación angular por cizallamiento, cíclica
  theta_b_cy: Giro, transversal, cíclico
  theta_b_cy_signed: "Giro, transversal, cíclico, con signo"
  u_b_cy: Desplazamiento, transversal, cíclico
  gamma_r_b_cy: Deformación angular por giro, transversal, cíclica
  gamma_s_b_cy: Deformación angular por cizallamiento, transversal, cíclica
  theta_tot_st: Giro estático con la tolerancia
  gamma_tot: Deformación angular total
  slender: Primer término de estabilidad
  stocky: Segundo término de estabilidad
  buckling: Tensión ponderada por pandeo
  theta_layer: Giro de una capa
  theta_b_tot_st: Giro estático con la tolerancia, transversal
  gamma_b_tot: Deformación angular total, transversal
  slender_b: Primer término de estabilidad, transversal
  stocky_b: Segundo término de estabilidad, transversal
  buckling_b: Tensión ponderada por pandeo, transversal
  theta_layer_b: Giro de una capa, transversal
  creep: Coeficiente de fluencia
  creep_hardness: Coeficiente de fluencia para esta dureza
  fatigue_threshold: Umbral de fatiga de las chapas
  anchored: Anclado
  free_to_sway: Tablero libre de desplazarse
  h_rt: Espesor total de elastómero
  G_min: Módulo transversal mínimo
  G_max: Módulo transversal máximo
  cover_max: Recubrimiento máximo
  sigma_s: Tensión total
  shift: Desplazamiento total
  twice_shift: Espesor de elastómero necesario
  twice_shift_force: "Espesor necesario, con las fuerzas"
  deflection_cy: Deformación vertical por sobrecarga
  deflection_cy_max: Deformación vertical admisible por sobrecarga
  deflection_lt: Deformación vertical a largo plazo por carga estática
  deflection_tot: Deformación vertical total, sin fluencia
  t_plate_service: Espesor de chapa por resistencia
  t_plate_fatigue: Espesor de chapa por fatiga
  eps_lim: Deformación admisible por compresión
  height: Altura total
  n_rotation: Capas que absorben el giro
  gamma_a_max: Deformación angular admisible por carga estática
  gamma_max: Deformación angular total admisible
  buckling_max: Límite de pandeo
  eps_a: Deformación por compresión, ponderada
  theta_layer_max: Giro admisible de una capa
  T_Ed: Levantamiento de cálculo
  H_Rd: Resistencia horizontal de la fijación
  T_Rd: Resistencia a tracción de la fijación
  fixing_height: Altura de la fijación sobre el aparato
  H_held: Fuerzas horizontales en la fijación
  H_fix: Fuerza de cálculo en la fijación
  T_fix: Tracción de cálculo en la fijación
  eta_fix: Suma de solicitación / resistencia
  eta_max: Límite para la fijación
  hole_spacing_a: Separación de taladros, longitudinal
  hole_spacing_b: Separación de taladros, transversal
  hole_distance: Distancia libre del taladro al borde
  a_loaded: Lado computable, longitudinal
  b_loaded: Lado computable, transversal
  f_cd_edge: Resistencia del hormigón, para bordes
  F_greatest: Mayor carga de cálculo de los casos
  Z_along: Tracción en la dirección del vano
  Z_across: Tracción transversal al vano
  A_s_along: Armadura en la dirección del vano
  A_s_across: Armadura transversal al vano
  fixing_holds: Qué sujeta la fijación
  fixing_other_end: El otro extremo del elemento
  fixing_pad_kept: Aparato pegado, encajado o embebido
  fixing_tie_down: Anclado contra el levantamiento
  fixing_description: Descripción de la fijación

# In place of those under steps, where every seat is a corbel.
on_a_corbel:
  length: Longitud disponible en la ménsula
  width: Anchura disponible en la ménsula

fixing:
  free: El elemento descansa sobre el aparato, sin fijación.
  anchored: El aparato está anclado contra el deslizamiento.
  other_end_free: El elemento está fijado aquí y libre en su otro extremo.
  other_end_held: El elemento está fijado aquí y en su otro extremo.
  pad: El aparato está fijado por ambas caras.
  tie_down: El elemento está anclado contra el levantamiento.
  pad_kept: El aparato no puede salirse de su sitio.
  description: "Fijación: {text}."
  lapsed: "Por ello no procede comprobar: {checks}."
  lapsed_when_lifted: "Mientras una acción de corta duración produce levantamiento, no procede comprobar: {checks}."

reading:
  title: Tablas leídas
  whole: "{file}: {read}"
  partly: "{file}: {read}; sin leer: {left_out}"
  sheets:
    one: "{n} hoja"
    many: "{n} hojas"
  supports:
    one: "{n} apoyo"
    many: "{n} apoyos"
  rows:
    one: "{n} fila"
    many: "{n} filas"
  columns:
    one: "{n} columna"
    many: "{n} columnas"
  why:
    extremes: "{rows} de valores extremos desde la fila {row}"
    sums: "{rows} de sumas desde la fila {row}"
    until: "{rows} tras el final de la tabla, desde la fila {row}"
    only: "{rows} fuera de la selección"
    combinations: "{rows} de combinaciones"
    headings: "{rows} de encabezados"
    empty: "{rows} sin nada en las columnas leídas, desde la fila {row}"
    columns: "{what}"
    hidden: "{what} sin mostrar"
    unnamed: "{what} fuera de la selección"
    other: "{what} con otros encabezados"
