# The workbench's own words, laid over the notes' catalogue. Model-translated.

start:
  intro: Verifique aparelhos de apoio de elastômero e imprima o cálculo que vai assinar.
  calculator: Verificar um aparelho
  about_calculator: Digite as medidas e as cargas. O memorial acompanha a digitação.
  job: Começar um projeto
  about_job: Em quatro passos, das bases ao documento com todos os apoios.
  import: Importar reações
  about_import: De uma planilha ou de um programa de análise. Também pode soltar o arquivo aqui.
  example: Abrir um exemplo
  about_example: Um pequeno estacionamento com números inventados, para explorar.
  projects: Continuar um projeto
  private: Tudo fica neste computador.

labels:
  was: Nome na revisão anterior
  logo: Logotipo
  group: Grupo
  keep_bearings: Manter os aparelhos anteriores
  rules_confirmed: Regras confirmadas
  decimal_mark: Separador decimal ao digitar
  defaults: Valores para todos os apoios
  stress: Tensão
  deflection: Afundamento
  min_layers: Mínimo de camadas
  max_layers: Máximo de camadas
  c_s_min: Rigidez mínima ao cisalhamento
  lifts: Este caso levanta

choices:
  comma: vírgula (1,5)
  point: ponto (1.5)

bench:
  start_page: Para a página inicial
  steps: Passos
  basis: Bases
  supports: Apoios
  types: Tipos
  issue: Emissão
  onward: "Próximo: {step}"
  undo: Desfazer
  redo: Refazer
  back: Voltar
  previous: Anterior
  next: Próximo
  and_more: "{names} e mais {n}"
  more_lines: Mostrar o restante ({n})
  count_errors: "A corrigir: {n}"
  count_fail: "Não atendem: {n} de {total}"
  count_reserved: "Todos atendem; com ressalvas: {n} de {total}"
  count_pass: "Todos atendem: {total}"
  documents: Documentos
  code: Norma
  code_and_actions: Norma e ações
  factors: Coeficientes de ponderação
  no_actions: Adicione as ações das quais tem reações características. Casos de carga já combinados dispensam ações e norma.
  new_kind: Tipo da nova ação
  actions_in_basis: Editar as ações
  own_combinations: "Estes têm norma própria, e por isso esta não vale para eles: {names}."
  own_actions: "Estes declaram ações próprias, que prevalecem sobre estas: {names}."
  own_method: "Com método próprio: {names}."
  own_criteria: "Com critérios próprios, que prevalecem sobre estes: {names}."
  basis_for_all: Aplicar as bases a todos
  bearings: Aparelhos de apoio
  for_all: Valores para todos os apoios
  choose_file: Escolher um arquivo…
  criteria_file: Arquivo de critérios do escritório
  about_confirmed: Conferiu um método ou uma norma com a fonte? O seu nome substitui então a nossa ressalva.
  add_entry: Adicionar uma linha
  edit_list: Editar a lista
  holes_and_charts: Furos e gráficos do fabricante
  unfixed: Este não tem fixação.
  no_fixing: Sem esta fixação
  inherit_fixing: Herdar a fixação
  duplicate: Duplicar
  fill_down: Preencher para baixo
  open_row: Ficha e memorial
  sort: Ordenar
  filter: Filtrar
  only_open: Ocultar o que atende
  more_columns: Mais colunas
  take_in: Incorporá-los ao projeto
  grid_keys: Digite ou cole. Os valores em cinza são herdados. Ctrl+Enter abre a linha, Ctrl+D preenche para baixo, e Esc e depois Tab sai da tabela.
  provisional: "Provisório: verificado com o aparelho atual do seu tipo, que pode mudar quando todo o projeto for calculado."
  of_type: Com o aparelho do tipo {name}, cujo memorial é o emitido.
  no_note_supports: Ainda não há resultado.
  no_note_types: Este tipo terá memorial quando tiver apoios.
  no_note_defaults: Estes valores valem onde o apoio ou o seu tipo não dão outros.
  grouped: O programa formou este tipo com os apoios abaixo. Dê-lhe um nome para torná-lo seu.
  new_name: Novo nome
  rename: Renomear
  sized: dimensionado
  fixed: fixo
  kept: mantido
  fix_size: Fixar este tamanho
  free_size: Dimensionar
  no_types: Os aparelhos aparecem aqui quando houver apoios.
  types_with_errors: Os apoios com erros ficam de fora; por isso, estes aparelhos são provisórios.
  own_types: Tipos próprios
  about_types: Os apoios de um tipo compartilham aparelho e memorial, e herdam o seu elemento, a sua base e a sua fixação.
  new_type: Nome de um novo tipo
  add_type: Adicionar o tipo
  move: Passar um apoio para outro tipo
  do_move: Passar
  no_type: (o programa decide)
  about_chart: Informe um número, e o programa agrupa os apoios sem tipo nesse número de aparelhos, com o menor volume.
  chart_kept: Os aparelhos anteriores são mantidos. O gráfico mostra o que daria um novo agrupamento.
  in_the_way: O que ainda falta
  nothing_in_the_way: "Nada: todos os apoios atendem e o carimbo está completo."
  lacking: "Ainda em branco: {names}."
  submission: Documento
  about_build: Salva o projeto e gera o PDF para assinar e a pasta de trabalho, em cada idioma dos documentos.
  new_revision: Nova revisão
  about_revision: O último documento gerado é guardado como emitido. A nova revisão mantém os aparelhos que ainda atendem, e lista as alterações.
  start_revision: Começar a revisão
  revision_started: A revisão {revision} foi iniciada e salva. O documento emitido foi guardado.
  conflict: O arquivo mudou nesse meio-tempo
  about_conflict: Estes valores mudaram aqui e no arquivo. Escolha qual vale. As demais alterações de ambos são mantidas.
  mine: Nesta página
  theirs: No arquivo
  settle: Continuar com estes valores
  drop_mine: Descartar todas as minhas alterações

script:
  failed: Algo falhou no programa. As suas alterações continuam aqui.
  calculating: Calculando…
  size: Tipo e tamanho
  utilisation: Taxa
  verdict: Resultado
  incomplete: A corrigir
  provisional: Provisório, até que todo o projeto seja calculado
  open: Ficha e memorial
  cases: "{n} casos"
  no_rows: Adicione um apoio, cole linhas de uma planilha ou importe reações.
  none_found: O filtro não deixa nenhum apoio.
  too_wide: "Nada foi colado: há mais colunas do que as que restam a partir desta célula."
  from_schedule: "Estes apoios são lidos de {name}, na pasta do projeto. Edite-os lá e a página acompanha, ou:"
  read_only: Estes apoios vêm de uma planilha. Edite-os lá ou incorpore-os ao projeto.

refused:
  in_schedule: Isto vem da planilha. Altere-o lá, ou incorpore antes os apoios ao projeto.
  not_taken_in: As linhas da planilha não seriam lidas da mesma forma no projeto; por isso, ficam na planilha.
  outside: "{name} está fora da pasta do projeto. Coloque-o lá."
  plain_name: Informe um nome de arquivo simples, sem pasta.
  reserved_name: O Windows não admite arquivos com o nome {name}. Escolha outro.
  suffix: "{name} não é do tipo certo. Escolha um destes: {suffixes}."
  exists: "{name} já existe e fica como está. Escolha outro nome."
  not_written: Não foi possível gravar {name}. Feche o programa que o tem aberto e confira as permissões da pasta e o espaço livre.
  read_only_file: "{name} é somente leitura e por isso não foi salvo. As suas alterações continuam aqui."
  changed_on_disk: "Não foi salvo: o arquivo mudou nesse meio-tempo. As suas alterações continuam aqui."
  changed_meanwhile: O projeto acabou de mudar em outro lugar; por isso, o seu último passo não foi aplicado. Repita-o.
  broken_file: Não é possível ler o arquivo do projeto. Corrija-o ou restaure uma cópia anterior, e a página acompanha.
  decimal_mark: "Não foi salvo: {number} seria lido com um fator de mil. Escolha o separador decimal em Bases."
  shared_value: "Não foi salvo: no arquivo, outros compartilham um valor que você editou. Desfaça essa alteração e faça-a no próprio arquivo."
  unsaved: Há alterações não salvas. Salve-as ou descarte-as antes.
  too_large: Ultrapassa o limite de {most} MB.
  no_image: "{name} não é uma imagem SVG, PNG ou JPEG legível."
  not_built: Este arquivo não é da última geração.
  no_supports: Ainda não há nenhum.
  unexpected: O programa não conseguiu calcular isto ({what}).
  name_needed: Informe um nome, de até 200 caracteres.
  name_taken: O nome {name} já está em uso. Escolha outro.
  kind_needed: Escolha o tipo de ação.
  language_needed: Os documentos precisam de um idioma. Marque antes outro.
  several_cases: Um apoio com vários casos de carga os tem na sua ficha. Abra a sua linha.
  wait: O projeto ainda não foi calculado. Tente de novo em instantes.
  not_sized: Poderá ser dimensionado quando as cargas estiverem em ordem.
  no_size: Nenhum tamanho atende. {why}
  type_in_use: Os apoios de {name} perderiam os seus valores. Passe-os antes para outro tipo.
  other_revision: Dê à nova revisão um nome próprio.
  build_first: Gere antes o documento desta revisão. Se foi emitido em outro lugar, escolha esse arquivo em Bases, Revisões.
