# The workbench's own words, laid over the notes' catalogue. Model-translated.

start:
  intro: Compruebe aparatos de apoyo elastoméricos e imprima el cálculo que va a firmar.
  calculator: Comprobar un aparato
  about_calculator: Escriba sus medidas y sus cargas. La memoria se actualiza al escribir.
  job: Empezar un proyecto
  about_job: En cuatro pasos, de las bases al documento con todos los apoyos.
  import: Importar reacciones
  about_import: De una hoja de cálculo o un programa de análisis. También puede soltar aquí el archivo.
  example: Abrir un ejemplo
  about_example: Un pequeño aparcamiento con cifras inventadas, para explorar.
  projects: Continuar un proyecto
  private: Todo se queda en este equipo.

labels:
  was: Nombre en la revisión anterior
  logo: Logotipo
  group: Grupo
  keep_bearings: Conservar los aparatos anteriores
  rules_confirmed: Reglas confirmadas
  decimal_mark: Separador decimal al escribir
  defaults: Valores para todos los apoyos
  stress: Tensión
  deflection: Acortamiento
  min_layers: Mínimo de capas
  max_layers: Máximo de capas
  c_s_min: Rigidez mínima a cortante
  lifts: Este caso levanta

choices:
  comma: coma (1,5)
  point: punto (1.5)

bench:
  start_page: A la página de inicio
  steps: Pasos
  basis: Bases
  supports: Apoyos
  types: Tipos
  issue: Emisión
  onward: "Siguiente: {step}"
  undo: Deshacer
  redo: Rehacer
  back: Volver
  previous: Anterior
  next: Siguiente
  and_more: "{names} y {n} más"
  more_lines: Mostrar el resto ({n})
  count_errors: "Por corregir: {n}"
  count_fail: "No cumplen: {n} de {total}"
  count_reserved: "Todos cumplen; con condiciones: {n} de {total}"
  count_pass: "Todos cumplen: {total}"
  documents: Documentos
  code: Norma
  code_and_actions: Norma y acciones
  factors: Coeficientes parciales
  no_actions: Añada las acciones de las que tenga reacciones características. Los casos de carga ya combinados no necesitan acciones ni norma.
  new_kind: Tipo de la nueva acción
  actions_in_basis: Editar las acciones
  own_combinations: "Estos tienen su propia norma, por lo que esta no rige para ellos: {names}."
  own_actions: "Estos declaran acciones propias, que prevalecen sobre estas: {names}."
  own_method: "Con método propio: {names}."
  own_criteria: "Con criterios propios, que prevalecen sobre estos: {names}."
  basis_for_all: Aplicar las bases a todos
  bearings: Aparatos de apoyo
  for_all: Valores para todos los apoyos
  choose_file: Elegir un archivo…
  criteria_file: Archivo de criterios de la oficina
  about_confirmed: ¿Ha cotejado un método o una norma con su fuente? Su nombre sustituye entonces a nuestra reserva.
  add_entry: Añadir una línea
  edit_list: Editar la lista
  holes_and_charts: Taladros y gráficos del fabricante
  unfixed: Este no tiene fijación.
  no_fixing: Sin esta fijación
  inherit_fixing: Heredar la fijación
  duplicate: Duplicar
  fill_down: Rellenar hacia abajo
  open_row: Ficha y memoria
  sort: Ordenar
  filter: Filtrar
  only_open: Ocultar lo que cumple
  more_columns: Más columnas
  take_in: Incorporarlos al proyecto
  grid_keys: Escriba o pegue. Los valores en gris son heredados. Ctrl+Intro abre la fila, Ctrl+D rellena hacia abajo, y Esc y luego Tab sale de la tabla.
  provisional: "Provisional: comprobado con el aparato actual de su tipo, que puede cambiar al calcularse todo el proyecto."
  of_type: Con el aparato del tipo {name}, cuya memoria es la que se emite.
  no_note_supports: Aún no hay resultado.
  no_note_types: Este tipo tendrá memoria cuando tenga apoyos.
  no_note_defaults: Estos valores rigen cuando ni el apoyo ni su tipo dan otros.
  grouped: El programa formó este tipo con los apoyos siguientes. Póngale nombre para hacerlo suyo.
  new_name: Nuevo nombre
  rename: Renombrar
  sized: dimensionado
  fixed: fijo
  kept: conservado
  fix_size: Fijar este tamaño
  free_size: Dimensionar
  no_types: Los aparatos aparecerán aquí cuando haya apoyos.
  types_with_errors: Los apoyos con errores quedan fuera, por lo que estos aparatos son provisionales.
  own_types: Tipos propios
  about_types: Los apoyos de un tipo comparten aparato y memoria, y heredan su elemento, su zona de apoyo y su fijación.
  new_type: Nombre de un nuevo tipo
  add_type: Añadir el tipo
  move: Pasar un apoyo a otro tipo
  do_move: Pasar
  no_type: (lo decide el programa)
  about_chart: Indique un número, y el programa agrupa los apoyos sin tipo en ese número de aparatos, con el menor volumen.
  chart_kept: Se conservan los aparatos anteriores. El gráfico muestra lo que daría una nueva agrupación.
  in_the_way: Lo que queda pendiente
  nothing_in_the_way: "Nada: todos los apoyos cumplen y el cajetín está completo."
  lacking: "Sin rellenar: {names}."
  submission: Documento
  about_build: Guarda el proyecto y genera el PDF para firmar y el libro de cálculo, en cada idioma de los documentos.
  new_revision: Nueva revisión
  about_revision: El último documento generado se conserva como emitido. La nueva revisión mantiene sus aparatos donde sigan cumpliendo, y enumera los cambios.
  start_revision: Empezar la revisión
  revision_started: La revisión {revision} se ha iniciado y guardado. El documento emitido se conserva.
  conflict: El archivo ha cambiado entretanto
  about_conflict: Estos valores han cambiado aquí y en el archivo. Elija cuál vale. Los demás cambios de ambos se conservan.
  mine: En esta página
  theirs: En el archivo
  settle: Continuar con estos valores
  drop_mine: Descartar todos mis cambios

script:
  failed: Algo ha fallado en el programa. Sus cambios siguen aquí.
  calculating: Calculando…
  size: Tipo y tamaño
  utilisation: Aprov.
  verdict: Resultado
  incomplete: Por corregir
  provisional: Provisional, hasta que se calcule todo el proyecto
  open: Ficha y memoria
  cases: "{n} casos"
  no_rows: Añada un apoyo, pegue filas de una hoja de cálculo o importe reacciones.
  none_found: El filtro no deja ningún apoyo.
  too_wide: "No se ha pegado nada: hay más columnas de las que quedan desde esta celda."
  from_schedule: "Estos apoyos se leen de {name}, en la carpeta del proyecto. Edítelos allí y la página se actualizará, o bien:"
  read_only: Estos apoyos proceden de una tabla. Edítelos allí o incorpórelos al proyecto.

refused:
  in_schedule: Esto lo da la tabla. Cámbielo allí, o incorpore antes los apoyos al proyecto.
  not_taken_in: Las filas de la tabla no se leerían igual en el proyecto, por lo que se quedan en la tabla.
  outside: "{name} está fuera de la carpeta del proyecto. Póngalo allí."
  plain_name: Indique un nombre de archivo simple, sin carpeta.
  reserved_name: Windows no admite archivos con el nombre {name}. Elija otro.
  suffix: "{name} no es del tipo adecuado. Elija uno de estos: {suffixes}."
  exists: "{name} ya existe y se deja como está. Elija otro nombre."
  not_written: No se ha podido escribir {name}. Cierre el programa que lo tenga abierto y revise los permisos de la carpeta y el espacio libre.
  read_only_file: "{name} es de solo lectura, por lo que no se ha guardado. Sus cambios siguen aquí."
  changed_on_disk: "No se ha guardado: el archivo ha cambiado entretanto. Sus cambios siguen aquí."
  changed_meanwhile: El proyecto acaba de cambiar en otro lugar, por lo que su último paso no se ha aplicado. Repítalo.
  broken_file: No se puede leer el archivo del proyecto. Corríjalo o restaure una copia anterior, y la página se actualizará.
  decimal_mark: "No se ha guardado: {number} se leería con un factor de mil. Elija el separador decimal en Bases."
  shared_value: "No se ha guardado: en el archivo, otros comparten un valor que usted ha editado. Deshaga ese cambio y hágalo en el propio archivo."
  unsaved: Hay cambios sin guardar. Guárdelos o descártelos antes.
  too_large: Supera el límite de {most} MB.
  no_image: "{name} no es una imagen SVG, PNG o JPEG legible."
  not_built: Este archivo no es de la última generación.
  no_supports: Aún no hay ninguno.
  unexpected: El programa no ha podido calcular esto ({what}).
  name_needed: Indique un nombre, de 200 caracteres como máximo.
  name_taken: El nombre {name} ya está en uso. Elija otro.
  kind_needed: Elija el tipo de acción.
  language_needed: Los documentos necesitan un idioma. Marque antes otro.
  several_cases: Un apoyo con varios casos de carga los tiene en su ficha. Abra su fila.
  wait: El proyecto aún no está calculado. Inténtelo de nuevo en un momento.
  not_sized: Podrá dimensionarse cuando sus cargas estén en orden.
  no_size: Ningún tamaño cumple. {why}
  type_in_use: Los apoyos de {name} perderían sus valores. Páselos antes a otro tipo.
  other_revision: Dé a la nueva revisión un nombre propio.
  build_first: Genere antes el documento de esta revisión. Si se emitió desde otro lugar, elija ese archivo en Bases, Revisiones.
