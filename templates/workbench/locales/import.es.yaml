# The import's dialog. Model-translated.
import:
  title: Importar reacciones
  files: Archivos
  pick: Elegir archivos…
  add: Añadir un archivo…
  remove: Quitar {name}
  present: Asignar de nuevo la tabla actual
  formats: 'O arrástrelos aquí: XLSX, ODS o CSV, de su oficina o de un programa de cálculo.'
  loads:
    title: ¿Qué cargas contiene la tabla?
    actions: Características, por acción
    design: Combinaciones de cálculo ya formadas
    totals: Características, ya sumadas
  loads_hint:
    actions: Peso propio, sobrecarga, viento, etc., cada una sin coeficientes. Se combinan aquí.
    design: Ya incluyen los coeficientes. No se aplica ninguno más.
    totals: Un total por caso de carga, o una parte de larga y otra de corta duración, sin coeficientes.
  earlier: Los encabezados son los de la tabla actual, cuya asignación se conserva.
  earlier_loads: 'Sus cargas eran: {loads}.'
  sheets: Hojas que se leen
  all: Todo
  none: Nada
  arrangement:
    title: Las tablas son
    list: partes de una sola lista de apoyos
    file_action: un archivo por acción, con estos nombres
    file_case: un archivo por combinación, con estos nombres
    sheet_action: una hoja por acción, con estos nombres
    sheet_case: una hoja por combinación, con estos nombres
  columns: ¿Qué contiene cada columna?
  choose: Elija…
  leave_out: (omitir)
  negate: Invertir el signo
  compression: En la tabla, la compresión es negativa
  mark:
    title: ¿Cómo se lee {number}?
    inferred: Como los demás números de la tabla
    comma: Como {number} (coma decimal)
    point: Como {number} (punto decimal)
  rows_title: ¿Qué filas cuentan?
  filter: '{heading}: {kept} de {n}'
  fill_down: Un nombre en blanco es el de la fila anterior
  until: La tabla termina encima de este texto
  basis: Bases del proyecto
  method_otherwise: Método, donde la tabla no lo indique
  sized: El programa busca las dimensiones que la tabla no da.
  make:
    plain: sin zunchar
    laminated: zunchado
  actions: ¿De qué tipo es cada acción?
  result: Así se leerá
  waiting: Aquí aparecerán las primeras filas.
  questions: Falta responder
  errors: La tabla no se puede leer así
  warnings: Avisos
  notices: Efectos en el proyecto
  ready:
    actions: 'Valores característicos, que se combinarán. Las primeras filas:'
    design: 'Valores de cálculo, sin más coeficientes. Las primeras filas:'
    totals: 'Totales característicos. Las primeras filas:'
  more: '{n} más'
  and_more: '{shown} y {n} más'
  row: fila {names}
  rows: filas {names}
  in_column: columna {names}
  use: Importar
  cancel: Cancelar
  changed: El proyecto ha cambiado entretanto. Revise las opciones e importe de nuevo.
  joined:
    action: Apoyo y acción en una celda (12/ 5)
    case: Apoyo y combinación en una celda (12/ 5)
  column:
    id: Apoyo
    was: Nombre en la revisión anterior
    method: Método
    type: Tipo de aparato
    quantity: Cantidad
    title: Descripción
    remarks: Observaciones
    case: Combinación o caso de carga
    action: Acción
    length: Longitud de una banda
    fixing: Sin fijación
    fixing_holds: Qué sujeta la fijación
    fixing_other_end: El otro extremo de la pieza
    fixing_height: Altura de la fijación sobre el aparato
    fixing_pad_kept: El aparato no puede desplazarse
    fixing_tie_down: Anclaje a tracción
    fixing_description: Descripción de la fijación
  ask:
    loads: Indique qué cargas son.
    sheet: Marque una hoja.
    headings: La tabla no tiene encabezados. Añada una fila de encabezados sobre los valores.
    id: Elija la columna que nombra el apoyo.
    load:
      actions: Elija la columna de la reacción característica, o una por acción.
      design: Elija la columna de la carga de cálculo.
      totals: Elija la columna de la carga característica o la de larga duración.
    column: 'Indique qué contienen estas columnas, u omítalas: {names}'
    action: 'Nombre la acción de: {names}'
    one_force: 'Solo una de estas columnas puede ser la carga: {names}. Con una columna por acción, elija "Características, por acción".'
    twice: 'Estas columnas contienen lo mismo; deje una: {names}'
    unit: 'Elija la unidad de: {names}'
    label: 'Dé un nombre a: {names}'
    rows: 'No queda ninguna fila. Deje al menos un valor de: {names}'
    kind: 'Elija el tipo de: {names}'
    psi: 'No tenemos el ψ0 de esta norma para: {names}. Indíquelo.'
    method: Elija el método.
    not_design: Este método usa cargas características, no valores de cálculo. Elija otro, o importe cargas características.
    not_totals: Este método no admite totales característicos. Elija otro, o importe las cargas por acción.
    code: Elija la norma de las combinaciones.
    class: Elija la clase de consecuencias.
    mark: '{names} se puede leer de dos maneras. Indique cuál vale.'
    misread: Con este signo decimal, el {names} del propio proyecto se leería con un error de mil veces. Reescriba antes ese número.
  notice:
    replaces_list: La tabla sustituye a los apoyos del proyecto ({names}), con todo lo escrito en ellos.
    replaces_table: La tabla sustituye a {names}, que no se modifica.
    renamed: El nombre ya existe, por lo que la copia junto al proyecto se llama {names}.
    factors_stay: 'Los coeficientes propios del proyecto se mantienen y prevalecen sobre los de la norma: {names}'
    factors_go: 'Los coeficientes propios del proyecto ceden ante los de la norma: {names}'
    leaves_type: 'No están en la tabla, por lo que salen de su tipo: {names}'
    type_keeps:
      method: 'Estos tipos conservan su propio método: {names}'
      combinations: 'Estos tipos conservan su propia norma o clase: {names}'
      actions: 'Estos tipos conservan sus propios tipos de acción: {names}'
    type_takes:
      method: 'Estos tipos reciben también el nuevo método: {names}'
      combinations: 'Estos tipos reciben también la nueva norma y clase: {names}'
      actions: 'Estos tipos reciben también los nuevos tipos de acción: {names}'
refused:
  import_format: '{name} no es una tabla que podamos leer. Guárdela como XLSX, ODS o CSV.'
  import_empty: '{name} no contiene ninguna tabla.'
  import_unread: '{name}: {cause}'
  import_forgotten: Los archivos ya no están disponibles. Cierre esta ventana y elíjalos de nuevo.
