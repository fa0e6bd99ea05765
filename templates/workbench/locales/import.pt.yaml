# The import's dialog. Model-translated.
import:
  title: Importar reações
  files: Arquivos
  pick: Escolher arquivos…
  add: Adicionar um arquivo…
  remove: Remover {name}
  present: Associar de novo a planilha atual
  formats: 'Ou arraste-os para cá: XLSX, ODS ou CSV, do seu escritório ou de um programa de análise.'
  loads:
    title: Que cargas a planilha contém?
    actions: Características, por ação
    design: Combinações de cálculo já formadas
    totals: Características, já somadas
  loads_hint:
    actions: Peso próprio, sobrecarga, vento etc., cada uma sem coeficientes. São combinadas aqui.
    design: Já incluem os coeficientes. Nenhum outro é aplicado.
    totals: Um total por caso de carga, ou uma parcela de longa e outra de curta duração, sem coeficientes.
  earlier: Os cabeçalhos são os da planilha atual, cuja associação é mantida.
  earlier_loads: 'As cargas eram: {loads}.'
  sheets: Abas a ler
  all: Tudo
  none: Nada
  arrangement:
    title: As tabelas são
    list: partes de uma só lista de apoios
    file_action: um arquivo por ação, com estes nomes
    file_case: um arquivo por combinação, com estes nomes
    sheet_action: uma aba por ação, com estes nomes
    sheet_case: uma aba por combinação, com estes nomes
  columns: O que contém cada coluna?
  choose: Escolha…
  leave_out: (omitir)
  negate: Inverter o sinal
  compression: Na planilha, a compressão é negativa
  mark:
    title: Como se lê {number}?
    inferred: Como os outros números da planilha
    comma: Como {number} (vírgula decimal)
    point: Como {number} (ponto decimal)
  rows_title: Que linhas contam?
  filter: '{heading}: {kept} de {n}'
  fill_down: Um nome em branco é o da linha de cima
  until: A planilha termina acima deste texto
  basis: Bases do projeto
  method_otherwise: Método, onde a planilha não o indicar
  sized: O programa busca as dimensões que a planilha não traz.
  make:
    plain: simples
    laminated: fretado
  actions: De que tipo é cada ação?
  result: Assim será lida
  waiting: As primeiras linhas aparecerão aqui.
  questions: Falta responder
  errors: A planilha não pode ser lida assim
  warnings: Avisos
  notices: Efeitos no projeto
  ready:
    actions: 'Valores característicos, que serão combinados. As primeiras linhas:'
    design: 'Valores de cálculo, sem outros coeficientes. As primeiras linhas:'
    totals: 'Totais característicos. As primeiras linhas:'
  more: Mais {n}
  and_more: '{shown} e mais {n}'
  row: linha {names}
  rows: linhas {names}
  in_column: coluna {names}
  use: Importar
  cancel: Cancelar
  changed: O projeto mudou nesse meio-tempo. Revise as escolhas e importe de novo.
  joined:
    action: Apoio e ação numa só célula (12/ 5)
    case: Apoio e combinação numa só célula (12/ 5)
  column:
    id: Apoio
    was: Nome na revisão anterior
    method: Método
    type: Tipo de aparelho
    quantity: Quantidade
    title: Descrição
    remarks: Observações
    case: Combinação ou caso de carga
    action: Ação
    length: Comprimento de uma faixa
    fixing: Sem fixação
    fixing_holds: O que a fixação prende
    fixing_other_end: A outra extremidade da peça
    fixing_height: Altura da fixação acima do aparelho
    fixing_pad_kept: O aparelho não pode se deslocar
    fixing_tie_down: Ancoragem à tração
    fixing_description: Descrição da fixação
  ask:
    loads: Indique que cargas são.
    sheet: Marque uma aba.
    headings: A planilha não tem cabeçalhos. Acrescente uma linha de cabeçalhos acima dos valores.
    id: Escolha a coluna que nomeia o apoio.
    load:
      actions: Escolha a coluna da reação característica, ou uma por ação.
      design: Escolha a coluna da carga de cálculo.
      totals: Escolha a coluna da carga característica ou a de longa duração.
    column: 'Indique o que estas colunas contêm, ou omita-as: {names}'
    action: 'Dê o nome da ação de: {names}'
    one_force: 'Só uma destas colunas pode ser a carga: {names}. Com uma coluna por ação, escolha "Características, por ação".'
    twice: 'Estas colunas contêm o mesmo; mantenha uma: {names}'
    unit: 'Escolha a unidade de: {names}'
    label: 'Dê um nome a: {names}'
    rows: 'Não resta nenhuma linha. Mantenha ao menos um valor de: {names}'
    kind: 'Escolha o tipo de: {names}'
    psi: 'Não temos o ψ0 desta norma para: {names}. Informe-o.'
    method: Escolha o método.
    not_design: Este método usa cargas características, não valores de cálculo. Escolha outro, ou importe cargas características.
    not_totals: Este método não aceita totais característicos. Escolha outro, ou importe as cargas por ação.
    code: Escolha a norma das combinações.
    class: Escolha a classe de consequências.
    mark: '{names} pode ser lido de duas maneiras. Indique qual vale.'
    misread: Com este sinal decimal, o {names} do próprio projeto seria lido com um erro de mil vezes. Redigite antes esse número.
  notice:
    replaces_list: A planilha substitui os apoios do projeto ({names}), com tudo o que foi digitado neles.
    replaces_table: A planilha substitui {names}, que não é alterado.
    renamed: O nome já existe; por isso, a cópia junto ao projeto chama-se {names}.
    factors_stay: 'Os coeficientes próprios do projeto ficam e prevalecem sobre os da norma: {names}'
    factors_go: 'Os coeficientes próprios do projeto dão lugar aos da norma: {names}'
    leaves_type: 'Não estão na planilha e, por isso, saem do seu tipo: {names}'
    type_keeps:
      method: 'Estes tipos mantêm o seu próprio método: {names}'
      combinations: 'Estes tipos mantêm a sua própria norma ou classe: {names}'
      actions: 'Estes tipos mantêm os seus próprios tipos de ação: {names}'
    type_takes:
      method: 'Estes tipos também recebem o novo método: {names}'
      combinations: 'Estes tipos também recebem a nova norma e classe: {names}'
      actions: 'Estes tipos também recebem os novos tipos de ação: {names}'
refused:
  import_format: '{name} não é uma planilha que possamos ler. Salve-a como XLSX, ODS ou CSV.'
  import_empty: '{name} não contém nenhuma tabela.'
  import_unread: '{name}: {cause}'
  import_forgotten: Os arquivos não estão mais disponíveis. Feche esta janela e escolha-os de novo.
