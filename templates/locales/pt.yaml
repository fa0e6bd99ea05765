# The wording of the notes in Portuguese (Brazil), model-translated from en.yaml.
# {name} is filled in by the program, and $F_Ed$ is set as a symbol.
locale: pt_BR
date_format: dd/MM/y
months: jan fev mar abr mai jun jul ago set out nov dez

verdicts: {pass: ATENDE, fail: NÃO ATENDE, out-of-scope: FORA DO ESCOPO}

note:
  title: Memorial de cálculo
  remarks: Observações

block:
  name: Projeto
  client: Cliente
  support: Apoio
  number: Número
  author: Elaborado
  checker: Verificado
  revision: Revisão
  date: Data
  sheet: Folha
  of: de
  fingerprint: Código de controle

summary:
  pass: O aparelho de apoio atende a todas as verificações.
  pass_reserved: O aparelho de apoio atende a todas as verificações, com as ressalvas a seguir.
  fail: O aparelho de apoio não é adequado.
  out-of-scope: O método não abrange este aparelho de apoio; portanto, nenhuma verificação foi feita e nada fica comprovado.
  reserved: "{verdict}, com ressalvas"
  governed: "Verificação crítica: {check}, taxa de utilização {utilisation}{where}."
  in_cases: "(Casos de carga: {cases})"
  check: Verificação
  governing: Verificação crítica
  demand: Atuante
  limit: Limite
  utilisation: Taxa de utilização
  case: Caso
  verdict: Resultado
  bearing: Aparelho de apoio
  all_cases: Taxas de utilização em cada caso de carga
  load_case: Caso de carga
  every: todos

suggestion:
  found: "O tamanho mais próximo que atende é {size}, com taxa de utilização de {utilisation}."
  none: Nenhum tamanho atende dentro dos critérios de dimensionamento.
  too-large: Não se procurou outro tamanho, pois o incremento das dimensões é pequeno demais.

products:
  s70: Aparelho de apoio compacto Calenberg S 70
  type-z: Aparelho de apoio perfurado Calenberg Tipo Z
  plain: Aparelho de apoio de elastômero simples
  laminated: Aparelho de apoio de elastômero fretado
  strip: em faixa

order:
  drilled: "furos: {holes}"
  hole_edge: "distância do furo à borda {value}"
  height: "altura total {value}"
  cover_top: "cobrimento superior e inferior {value}"
  cover_side: "cobrimento lateral {value}"
  shore: "{value} Shore A"
  G: "G = {value}"
  f_yk: "aço das chapas {value}"
  format: "formato {name}"
  cut: cortado sob medida
  length: "comprimento: {value}"
  hole_centred: no centro
  hole_spacing_a: a {value} entre eixos ao longo do lado a
  hole_spacing_b: a {value} entre eixos ao longo do lado b
  holes_symmetric: simétricos
  holes_not_placed: posição não informada
  fixed_faces: fixado nas duas faces
  hole_spacing_along: "a {value} entre eixos na direção do vão"
  hole_spacing_across: "a {value} entre eixos na direção transversal ao vão"

drawing:
  label: Planta e corte do aparelho de apoio
  plan: Planta
  section: Corte
  span: vão
  units: "Cotas em {unit}."
  holes: "Furos: {n} × Ø {d}, posição indicativa."
  laminate: "Camadas internas {layers} × {t_layer}, chapas {plates} × {t_plate}, cobrimento superior e inferior de {cover_top} e lateral de {cover_side}."
  laminate_to_the_edge: "Camadas internas {layers} × {t_layer}, chapas {plates} × {t_plate}, cobrimento superior e inferior de {cover_top}. O lateral não é desenhado."
  concrete: O desenho do concreto é indicativo.
  seat_of: "A base de apoio é a de {id}."
  rounded: "Cotas em {unit}, arredondadas."
  corbel: As distâncias às bordas são as mínimas exigidas. Do consolo, só a base de apoio está em escala.
  column: A base de apoio é um topo de pilar ou uma parede. As distâncias às bordas são as mínimas exigidas.
  holes_placed: "Furos: {n} × Ø {d}."
  dowel: O desenho do pino é indicativo.
  smaller_seats: "A base de apoio de {ids} é menor e exige menos: a posição do aparelho consta junto às forças sobre a estrutura de apoio."

inputs:
  title: Dados de entrada
  load: Ações
  bearing: Dimensões adotadas
  seat: Base de apoio
  member: Elemento apoiado
  criterion: Critérios
  changed: "alterado (padrão: {default})"
  set: (especificado)
  absent: não informado
  by_support: Valores por apoio
  by_case: Ações por caso de carga
  fixing: Fixação
  for_all: Para todos os apoios

actions:
  title: Ações características
  action: Ação
  kind: Tipo
  checked: "Combinações verificadas: {n}. Mostram-se as críticas."
  rule: "Cada ação permanente recebe um ou outro dos seus coeficientes, e a protensão, o seu. A retração e os revestimentos podem estar ausentes. Testam-se todos os conjuntos possíveis de ações variáveis; as de uma mesma família são principais em conjunto."
  single: † Os autores do programa o encontraram em uma única fonte secundária.
  office: "* Valor do escritório."
  group: "Excluem-se mutuamente: {names}."
  names: Ações

codes:
  en-1990: EN 1990, valores recomendados
  en-1990-nl: EN 1990 com o anexo holandês
  cte: CTE DB-SE

kinds:
  permanent: permanente
  self-weight: peso próprio
  prestress: protensão
  surfacing: revestimento
  shrinkage: retração e fluência
  dwellings: uso residencial
  offices: escritórios
  assembly: áreas de reunião
  shops: lojas
  storage: depósitos
  light-vehicles: veículos leves
  heavy-vehicles: veículos pesados
  roof: cobertura
  snow: neve
  snow-high: neve, acima de 1000 m
  wind: vento
  temperature: temperatura
  crane: ponte rolante
  traffic: tráfego em ponte

reactions:
  F: Reação
  H: Força horizontal
  alpha: Rotação
  alpha_b: Rotação transversal
  u: Deslocamento
  u_b: Deslocamento transversal
  u_net: Deslocamento no aparelho
  deflection: Flecha no meio do vão
  strain: Encurtamento específico
  delta_T: Queda de temperatura
  cooling: Resfriamento
  warming: Aquecimento

states:
  erection: montagem
  cooling: resfriamento
  warming: aquecimento
  after_shrinkage: após a retração

# Never printed: further names that may be typed for a choice, parted by commas.
# A name that stands under two choices is refused with both readings.
also_typed:
  "yes": verdadeiro
  "no": falso
  none: não, nenhum, não há, sem fixação
  auto: automático, automática
  max: máx, máximo, máxima
  comma: vírgula
  point: ponto
  si: métrico
  technical: técnico
  us: americano
  rectangle: retângulo
  strip: faixa, tira
  round: redondo, redonda, círculo
  corbel: console
  column: pilar, coluna, parede
  fixed: informadas
  welded-bar: barra soldada
  horizontal-loops: alças
  vertical-loops: alças
  slab: laje maciça
  purlin: terça, laje nervurada
  beam: vigas
  member: elemento
  pad: aparelho, aparelho de apoio
  free: solto
  held: fixado, fixo, fixa
  full: total
  displaced: reduzida
  design: cálculo, de cálculo
  characteristic: característico, característica
  self-weight: carga morta
  permanent: carga permanente, carga morta
  prestress: pré-esforço
  surfacing: pavimento
  shrinkage: retração, fluência
  dwellings: habitação, residencial
  offices: escritório
  assembly: reunião
  shops: loja
  storage: depósito, armazém
  light-vehicles: veículos
  heavy-vehicles: veículos
  roof: coberturas
  traffic: tráfego
  crane: grua
  aashto-a: AASHTO método A, Aparelho de apoio de elastômero segundo a AASHTO LRFD método A
  aashto-b: AASHTO método B, Aparelho de apoio de elastômero segundo a AASHTO LRFD método B
  en: inglês
  es: espanhol
  nl: neerlandês, holandês
  pt: português

choices:
  full: área total
  displaced: área reduzida
  design: valores de cálculo
  characteristic: valores característicos
  rectangle: retangular
  strip: em faixa
  round: circular
  corbel: consolo
  column: pilar ou parede
  fixed: as informadas
  nbr-9062: NBR 9062
  en-1992: EN 1992-1-1
  welded-bar: barra transversal soldada
  horizontal-loops: alças horizontais
  vertical-loops: alças verticais
  slab: laje
  purlin: terça ou laje nervurada
  beam: viga
  si: kN, mm, MPa
  technical: tf, cm, kgf/cm²
  yes: sim
  no: não
  service: valores de serviço
  us: kip, in, ksi
  a4: A4
  letter: Carta
  member: o elemento
  pad: o aparelho
  free: livre
  held: fixada
  none: nenhuma

working:
  title: Verificações
  no_ratio: Não é possível comparar, pois o elemento se levanta ou não resta resistência.
  general: "Verificações: o que vale em todos os casos"
  case: "Verificações, caso de carga {case}"
  not_repeated: Um passo que é igual em uma combinação posterior do mesmo apoio não é repetido.

sizing:
  title: Dimensionamento
  searched: "Busca: {what}. Alternativas: {n}."
  side: "{side} de {first} a {last} em incrementos de {step}"
  largest_side: "{side} com o máximo que a base de apoio comporta"
  thicknesses: "número de espessuras: {n}"
  laminates: "número de configurações de camadas e chapas: {n}"
  found: "O aparelho de menor volume que atende a todas as verificações e aos critérios de dimensionamento é o de {size}."
  format: "O menor tamanho sob medida é {cut}. O menor formato padrão que atende é {name}: {size}."
  format_only: "O menor formato padrão que atende é {name}: {size}."
  no-format: "O menor tamanho sob medida é {cut}, e nenhum formato padrão o substitui."
  largest: "O maior aparelho que cabe na base de apoio é o de {size}."
  none: "Nenhuma alternativa atende. Este memorial calcula a que fica mais perto de atender, {size}."
  smaller: Alternativas imediatamente menores
  why_not: Descartada por
  out_of_scope: Fora do escopo do método
  chart: Taxa de utilização de cada verificação em função do lado paralelo ao vão, mantidas as demais dimensões adotadas
  passing: Intervalo que atende
  range: "Intervalo que atende: {ranges}."
  no_range: Nenhum valor deste lado atende.
  conflict: "Excluem-se mutuamente: {checks}."
  hopeless: "Nenhum atende a esta verificação: {checks}."
  kept: "As dimensões {size} são mantidas de uma revisão anterior e verificadas aqui com as cargas da atual."
  earlier: "As dimensões {size} são as de um tipo de uma revisão anterior, verificadas aqui com as cargas da atual."
  shared: "As dimensões {size} são comuns a outros apoios, para limitar o número de aparelhos diferentes."

types:
  type: Tipo de aparelho
  supports: Apoios deste tipo
  chart: Volume em função do número de tipos
  number: Número de tipos
  volume: Volume
  grouped: "Número de tipos: {n}, com {volume} no total. Com o menor aparelho para cada apoio seriam {least}; número de tamanhos: {sizes}."
  least: Nenhum agrupamento com esse número de tipos tem volume menor.
  nearly_least: "Este agrupamento fica no máximo {gap} acima do melhor."
  about_supports: Maior taxa de utilização de cada verificação. A maior de cada coluna está em negrito e é desenvolvida adiante.
  about_letters: "A letra indica o caso crítico:"
  count: Qtd.

closing:
  title: "Anexo: bases e fontes"
  assumptions: Hipóteses e divergências em relação às fontes
  changed: Critérios alterados em relação ao padrão
  omitted: Não verificado
  sources: Fontes
  symbols: Simbologia
  program: "Calculado com {name} {version}, programa que nenhum fabricante ou organismo de normalização certificou ou endossou. Código de controle: {fingerprint}."
  of_an_action: "{what}, da ação i"
  made_with: "Calculado com {name} {version}, programa que nenhum fabricante ou organismo de normalização certificou ou endossou."

submission:
  title: Cálculo de aparelhos de apoio de elastômero
  all_supports: Todos os apoios
  all_pass: "Cada apoio atende a todas as verificações. Número de apoios: {total}."
  some_fail: "Apoios sem segurança comprovada, {n} de {total}: {ids}"
  reserved: "Apoios que atendem com ressalvas, {n} de {total}: {ids}"
  reservations: Ressalvas
  more_reservations: "O resumo relaciona as outras {n}."
  sign_off: Assinaturas
  name: Nome
  signature: Assinatura
  revisions: Revisões
  description: Descrição
  contents: Sumário
  basis: Premissas de cálculo
  convention: "O lado $a$ é paralelo ao vão e o lado $b$, perpendicular. A compressão é positiva. Uma verificação é atendida quando a sua taxa de utilização não supera a unidade: é o valor dividido pelo limite ou, para um mínimo, o necessário dividido pelo disponível."
  loads_as_given: "Se um memorial não lista ações, as suas cargas são as informadas e não são deduzidas neste documento."
  methods: Métodos
  method_use: "{method}. Número de apoios: {n}."
  applies_to: "Apoios: {ids}."
  summary: Resumo dos apoios
  bill: Lista de aparelhos de apoio
  quantity: Quantidade
  supports: Apoios
  total: Total
  unproven: "Não encomendar para: {ids}"
  notes: Memoriais de cálculo
  sort_hint: Selecione um cabeçalho para ordenar por essa coluna.
  see_annex: O anexo traz as hipóteses, as fontes e a simbologia.
  annex: "Anexo: programa, fontes e simbologia"
  changes: Alterações desta revisão
  hand_over: Forças sobre a estrutura de apoio
  only: "(Somente {ids}.)"
  some_fail_count: "Apoios cujo atendimento não foi demonstrado: {n} de {total}."
  reserved_count: "Apoios que atendem com ressalvas: {n} de {total}. As ressalvas constam do resumo."
  count_types: "Tipos de aparelho: {n}."
  count_bearings: "Aparelhos diferentes: {n}. Aparelhos no total: {total}."
  annex_brief: "Anexo: programa e fontes"
  see_annex_brief: O anexo traz as hipóteses e as fontes. Cada símbolo é explicado onde é dado ou calculado.

hand_over:
  about: "O que cada apoio transmite ao concreto: os extremos de todos os seus casos de carga, que podem não ser simultâneos. A força horizontal atua na direção do vão e inclui a da fixação."
  all_at: "São {level}."
  level: Valores
  greatest: Carga máxima
  least: Carga mínima
  horizontal: Força horizontal
  lifting: Uma carga negativa é de levantamento.
  undetermined: não determinada
  undetermined_for_all: "Não determinadas em nenhum apoio: {what}."
  none: não há
  Z_along: Tração na direção do vão
  Z_across: Tração transversal ao vão
  A_s_along: Armadura na direção do vão
  A_s_across: Armadura transversal ao vão
  fixings: Forças nas fixações, em valores de cálculo
  fixing_H: "Fixação: horizontal"
  fixing_T: "Fixação: tração"
  places: Dimensões e posição do aparelho
  about_places: O lado $a$ fica na direção do vão. As distâncias vão do aparelho, ou do eixo de um furo, às bordas da base de apoio; a frontal dá para o vão. A folga restante é repartida por igual.
  front: À borda frontal
  back: À borda posterior
  side: A cada lado
  holes: "Furos: frontal / posterior / esq. / dir."
  no_seat: base de apoio não informada
  no_room: não cabe na base de apoio
  no_seats: "Nenhuma base de apoio foi informada, por isso não há distâncias às bordas. As dimensões constam da lista de aparelhos."

changes:
  since: "Este documento substitui o anterior ({what})."
  undated: sem data
  added: "Apoios acrescentados: {ids}."
  removed: "Apoios retirados: {ids}."
  what: Alteração
  was: Antes
  now: Agora
  conditions: Outras ressalvas; número
  unchanged: "Os demais apoios permanecem inalterados. Número de apoios: {n}."
  none: Todos os apoios permanecem inalterados.
  marked: Novo ou alterado nesta revisão.
  renamed: "Apoios renomeados: {ids}."
  formerly: "{id} (antes {earlier})"
  order: Pedido
  used_for: Tipos ou apoios
  ordered: Já pedido
  needed: Necessário agora
  to_order: A pedir
  spare: Sobra
  about_order: O já pedido é o máximo das listas anteriores. Só contam os apoios que atendem.
  in_detail: Alterações nos apoios
  was_and_is: Antes → agora
  new_to_it: "Apoios que antes não o tinham: {ids}."

tables:
  out_of_scope: "- indica um aparelho fora do escopo."
  s70_rectangle: "S 70, retangular, t = {t} mm: rotação admissível alpha_max [‰] e resistência sigma_Rd [N/mm²] conforme a e b [mm]"
  s70_strip: "S 70, em faixa: capacidade F_Rd [kN/m] e rotação admissível alpha_max [‰]"
  type_z_rectangle: "Tipo Z, retangular: resistência sigma_Rd [N/mm²], rotação alpha_max [‰] e deslocamento u_max [mm]"
  type_z_round: "Tipo Z, circular: resistência sigma_Rd [N/mm²], rotação alpha_max [‰] e deslocamento u_max [mm]"

workbook:
  summary: Resumo
  bill: Lista de aparelhos de apoio
  steps: Cálculo
  about: Leia-me
  method: Método
  size: Dimensões
  particulars: Características
  id: Id
  symbol: Símbolo
  meaning: Descrição
  value: Valor
  unit: Unidade
  formula: Fórmula
  source: Fonte
  headline: Depende das cargas
  fixed: Nenhuma fórmula depende deste valor
  band: "Regra escolhida para {band}; não acompanha alterações"
  live: Cada passo é uma fórmula ligada às células de entrada sombreadas. Ao alterar um dado, os passos, as taxas de utilização e os resultados são atualizados.
  not_live: "Os itens a seguir não são atualizados:"
  not_scope: O escopo do método, os avisos e os limites de cada dado não são verificados novamente.
  not_sizing: Um aparelho já dimensionado não é redimensionado, e as dimensões no resumo e na lista permanecem como foram calculadas.
  not_rules: Uma regra escolhida pela espessura, por um intervalo, por um critério ou por um trecho da curva de afundamento permanece como foi escolhida.
  not_checks: Não aparecem as verificações nem as parcelas omitidas por ser nula a ação correspondente (deslizamento, rotação transversal, deslocamento imposto).
  not_combinations: Só constam as combinações que foram críticas. Após a alteração de uma reação, outra pode passar a sê-lo.
  rerun: Para obter um resultado que possa ser assinado, altere o projeto e execute o programa novamente.
  height: "Altura [{unit}]"
  holes: Furos
  length: "Comprimento [{unit}]"
  hand_over: Forças transmitidas
  order: Pedido
  changed: Novo ou alterado
  from_default: Valor padrão
  from_row: "{table}, linha {row}, coluna {column}"

workbench:
  language_name: Português
  language: Idioma
  documents_in: Documentos em
  calculator: Calculadora
  general: Geral
  more: Mais dados do aparelho
  auto: Digite auto para dimensionar uma medida, ou max para ocupar toda a base de apoio.
  project: Projeto
  title_block: Carimbo
  settings: Configurações
  defaults: Valores padrão
  types: Tipos de aparelho
  logo: Arquivo do logotipo
  supersedes: Documento substituído
  remarks: Observações
  languages: Idiomas dos documentos
  display_units: Unidades dos memoriais
  max_types: Número máximo de tipos
  save: Salvar
  save_as: Salvar como projeto
  file_name: Nome do arquivo
  saved: Salvo.
  discard: Descartar
  clear: Limpar
  copy: Copiar
  remove: Remover
  sure: Remover este apoio do projeto?
  replace_new: Descartar o apoio novo que ainda não foi salvo?
  add_support: Adicionar um apoio
  add_case: Adicionar um caso de carga
  use_reactions: Informar reações por ação
  use_loads: Informar casos de carga
  new_action: Nome de uma nova ação
  action_taken: Já existe uma ação com este nome. Escolha outro.
  strays: No arquivo, e não neste formulário
  add_action: Adicionar a ação
  example: Preencher com um exemplo
  size: Dimensionar
  nothing_to_size: Este tipo não tem apoios para os quais dimensioná-lo.
  take_suggestion: Adotar o tamanho sugerido
  download: Baixar o memorial
  build: Gerar o documento completo
  unsaved: O documento é gerado do arquivo salvo, sem as alterações pendentes.
  incomplete: Não há resultado enquanto os campos indicados não estiverem em ordem.
  no_note: Abra um apoio ou um tipo para ver o seu memorial.
  cures: Como eliminar as ressalvas
  on_its_type: Verificado com o aparelho atual do seu tipo. Ao salvar, o tipo é dimensionado de novo.
  read_only: Este apoio vem de uma planilha. Altere-o lá, e a página acompanha.
  grouped: Este tipo resulta dos seus apoios e não tem valores próprios.
  calculating: Calculando…
  warnings: Avisos
  conflict: O arquivo mudou no disco nesse meio-tempo e fica como está. As suas alterações continuam aqui.
  rebase: Aplicar as minhas alterações à nova versão
  offline: O programa não responde. Inicie-o de novo e abra o novo endereço.
  drop: Adicionar uma planilha…
  match: Associe os cabeçalhos
  leave_out: (omitir)
  negate: Na planilha, a compressão é negativa
  fill_down: Um nome em branco é o da linha de cima
  one_sheet: Ler só esta aba, e não todas as que têm estes cabeçalhos
  will_be_sized: A planilha não traz os aparelhos; por isso, serão dimensionados.
  replaces: A planilha substitui os apoios atuais. Os que o arquivo relaciona ficam nele como comentários.
  use: Usar esta planilha
  cancel: Cancelar
  needed: necessário
  paper: Papel

methods:
  s70: {short: S 70, name: Aparelho de apoio compacto Calenberg S 70}
  type-z: {short: Tipo Z, name: Aparelho de apoio perfurado Calenberg Tipo Z}
  nbr-9062: {short: NBR 9062, name: "Aparelho de apoio de elastômero segundo a ABNT NBR 9062:2017"}
  el-debs: {short: El Debs, name: Aparelho de apoio de elastômero segundo El Debs (2017)}
  neoprex: {short: NEOPREX, name: "Aparelho de apoio de elastômero segundo a NEOPREX, método reconstruído"}
  aashto-a:
    short: "AASHTO A"
    name: "Aparelho de apoio de elastômero segundo a AASHTO LRFD, método A (Service I)"
  aashto-b:
    short: "AASHTO B"
    name: "Aparelho de apoio de elastômero segundo a AASHTO LRFD, método B (Service I)"
  en-1337: {short: EN 1337-3, name: "Aparelho de apoio de elastômero segundo a EN 1337-3:2005"}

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
    full: "Calenberg Ingenieure GmbH, ficha técnica do aparelho de apoio compacto S 70, edição em espanhol, revisão 0, fevereiro de 2023."
  Calenberg Type Z:
    short: Calenberg Tipo Z
    full: "Calenberg Ingenieure GmbH, ficha técnica do aparelho de apoio perfurado Tipo Z, edição em holandês, revisão 0, fevereiro de 2023."
  "NBR 9062:2017":
    short: "NBR 9062:2017"
    full: ABNT NBR 9062:2017. Os autores do programa obtiveram as regras do manual da calculadora de aparelhos de apoio da TQS, que as reproduz, e, onde este é omisso, do OptimusViaduto (EVWTRENTINI/OptimusViaduto), do programa da ND Engenharia (ndengenharia) e das notas PCEB (Josileissu/PCEB), todos no GitHub, e da ajuda do Eberick, da AltoQi.
  El Debs (2017):
    short: El Debs (2017)
    full: El Debs (2017). Os autores do programa obtiveram as regras do manual da calculadora de aparelhos de apoio da TQS.
  "EN 1337-3:2005":
    short: "EN 1337-3:2005"
    full: EN 1337-3:2005. Os autores do programa obtiveram as regras do XC (xcfem/xc) e do Assaflex (a-mostaani/assaflex-bearing-tool), ambos no GitHub, e do guia do Sétra de julho de 2007, segundo fontes secundárias.
  EN 1992-1-1:
    short: EN 1992-1-1
    full: EN 1992-1-1. Os autores do programa obtiveram as regras de fontes secundárias.
  AASHTO LRFD:
    short: "AASHTO LRFD"
    full: AASHTO LRFD Bridge Design Specifications, 9.ª edição, seção 14. Os autores do programa obtiveram as regras da BEToolbox, a biblioteca do Departamento de Transportes do estado de Washington (WSDOT), e as confrontaram com os casos publicados reunidos no allcon (ayenewdemeke/allcon, no GitHub).
  NEOPREX:
    short: NEOPREX
    full: NEOPREX, catálogo técnico. Os autores do programa dispuseram só de uma parte, e obtiveram o item 10.2.6 do OptimusViaduto (EVWTRENTINI/OptimusViaduto, no GitHub).
  Sétra:
    short: Sétra
    full: Sétra, guia de aparelhos de apoio de elastômero fretado, julho de 2007. Os autores do programa obtiveram as regras de fontes secundárias.
  bearing-calcs:
    short: Critério do programa
    full: "Critério do programa: regra escolhida pelos seus autores onde a norma, segundo as suas fontes, é omissa ou pouco clara."
  Office:
    short: Critério do escritório
    full: Critério escolhido pelo escritório, no lugar do valor da fonte.
  EN 1990:
    short: EN 1990
    full: EN 1990. Os autores do programa obtiveram as regras de fontes secundárias.
  NEN-EN 1990:
    short: NEN-EN 1990
    full: EN 1990 com o anexo holandês. Os autores do programa obtiveram as regras de fontes secundárias.
  CTE DB-SE:
    short: CTE DB-SE
    full: Código espanhol de edificações (CTE), DB-SE. Os autores do programa obtiveram as regras de fontes secundárias.
  Beam theory:
    short: Teoria de vigas
    full: Teoria elementar de vigas.
  NBR 6118:
    short: NBR 6118
    full: ABNT NBR 6118. Os autores do programa obtiveram as regras de fontes secundárias.

# References that are not printed as the source's short name and the clause.
citations:
  CTE DB-SE, 4.2.2 (4.3): DB-SE 4.2.2, expressão (4.3)

subscripts:
  req: nec
  seat: base
  min: mín
  max: máx
  perm: perm
  calc: cálc
  once: uma
  st: est
  cy: cíc
  lt: dif

symbols:
  e_f: e_f
  e_s: e_lat
  e_b: e_post
  α_s: α_par
  α_u: α_pl
  α_b,u: α_b,pl

sections:
  terms: Geometria e material
  member: Rotações e deslocamentos do elemento
  combination: Combinação de ações
  actions: Ações de cálculo
  stresses: Tensões
  compression: Capacidade de carga
  settlement: Deformação de compressão (afundamento)
  strain: Deformação específica
  rotation: Rotação
  rotation_b: Rotação transversal
  shear: Deformação por cisalhamento (distorção)
  slip: Segurança contra o deslizamento
  sliding: Segurança contra o deslizamento
  lift_off: Descolamento da borda
  shear_stress: Tensão de cisalhamento
  stability: Estabilidade
  plates: Chapas de aço
  restraint: Ancoragem
  reactions: Efeitos nos elementos adjacentes
  seat: Verificação geométrica
  concrete: Pressão de contato no concreto
  splitting: Armadura de fendilhamento
  uplift: Levantamento
  erection: Montagem
  fixing: Fixação
  earlier_ids: Tração transversal conforme o comprimento dos lados

checks:
  compression:
    name: Compressão
    pass: A capacidade de carga é suficiente.
    fail: A capacidade de carga é excedida.
  rotation:
    name: Rotação
    pass: O aparelho absorve a rotação.
    fail: A rotação é excessiva para o aparelho.
  rotation_b:
    name: Rotação transversal
    pass: O aparelho absorve a rotação transversal.
    fail: A rotação transversal é excessiva.
  rotation_resultant:
    name: Rotação resultante
    pass: O aparelho absorve as duas rotações simultâneas.
    fail: A resultante das duas rotações é excessiva.
  shear:
    name: Distorção
    pass: O aparelho absorve a distorção.
    fail: A distorção é excessiva.
  shear_g:
    name: Distorção, longa duração
    pass: O aparelho absorve a distorção de longa duração.
    fail: A distorção de longa duração é excessiva.
  shear_force:
    name: Distorção com as forças
    pass: O aparelho suporta a distorção junto com a das forças.
    fail: "Com a das forças, a distorção é excessiva."
  slip:
    name: Deslizamento
    pass: O aparelho não desliza.
    fail: A carga não basta para impedir que o aparelho deslize.
  settlement:
    name: Afundamento
    pass: O afundamento está dentro do limite.
    fail: O afundamento é excessivo.
  friction_g:
    name: Atrito, longa duração
    pass: O atrito resiste à força horizontal de longa duração.
    fail: O atrito não resiste à força horizontal de longa duração.
  friction:
    name: Atrito
    pass: O atrito resiste à força horizontal.
    fail: O atrito não resiste à força horizontal.
  friction_min:
    name: Atrito, carga mínima
    pass: O atrito resiste à força horizontal sob a carga mínima.
    fail: O atrito não resiste à força horizontal sob a carga mínima.
  min_stress:
    name: Tensão mínima
    pass: A tensão mínima mantém o aparelho na posição.
    fail: A tensão mínima não basta para manter o aparelho na posição.
  lift_off_g:
    name: Descolamento, longa duração
    pass: A borda permanece em contato sob as ações de longa duração.
    fail: Há descolamento da borda sob as ações de longa duração.
  lift_off:
    name: Descolamento da borda
    pass: A borda permanece em contato.
    fail: Há descolamento da borda.
  shear_stress_g:
    name: Cisalhamento, longa duração
    pass: A tensão de cisalhamento de longa duração está dentro do limite.
    fail: A tensão de cisalhamento de longa duração é excessiva.
  shear_stress:
    name: Tensão de cisalhamento
    pass: A tensão de cisalhamento está dentro do limite.
    fail: A tensão de cisalhamento é excessiva.
  stability:
    name: Estabilidade
    pass: O aparelho é estável.
    fail: O aparelho é esbelto demais.
  plates:
    name: Chapas de aço
    pass: A espessura das chapas é suficiente.
    fail: A espessura das chapas é insuficiente.
  strain:
    name: Deformação total
    pass: A deformação total está dentro do limite.
    fail: A deformação total é excessiva.
  cover:
    name: "Cobrimento"
    pass: "A espessura dos cobrimentos é admissível."
    fail: "Os cobrimentos são espessos demais."
  live_deflection:
    name: "Afundamento por carga móvel"
    pass: "O afundamento por carga móvel está dentro do limite."
    fail: "O afundamento por carga móvel é excessivo."
  layer_strain:
    name: "Deformação de uma camada"
    pass: "A deformação por compressão está dentro do limite."
    fail: "A deformação por compressão é excessiva."
  static_strain:
    name: "Distorção por carga estática"
    pass: "A distorção por carga estática está dentro do limite."
    fail: "A distorção por carga estática é excessiva."
  strain_b:
    name: "Distorção total, transversal"
    pass: "A distorção total transversal está dentro do limite."
    fail: "A distorção total transversal é excessiva."
  stability_b:
    name: "Estabilidade, transversal"
    pass: "O aparelho é estável na direção transversal."
    fail: "O aparelho é esbelto demais na direção transversal."
  restraint:
    name: "Necessidade de ancoragem"
    pass: "A rotação não exige ancoragem."
    fail: "Com esta rotação, o aparelho deve ser ancorado."
  restraint_b:
    name: "Necessidade de ancoragem, transversal"
    pass: "A rotação não exige ancoragem."
    fail: "Com esta rotação, o aparelho deve ser ancorado."
  seat_length:
    name: Comprimento da base de apoio
    pass: O aparelho cabe no comprimento da base de apoio.
    fail: A base de apoio é curta demais.
  seat_width:
    name: Largura da base de apoio
    pass: O aparelho cabe na largura da base de apoio.
    fail: A base de apoio é estreita demais.
  bearing_length:
    name: Comprimento de apoio
    pass: O comprimento de apoio é suficiente para o elemento.
    fail: O comprimento de apoio é insuficiente para o elemento.
  concrete:
    name: Pressão no concreto
    pass: O concreto resiste à pressão de contato.
    fail: A pressão de contato é excessiva para o concreto.
  uplift:
    name: Levantamento
    pass: O elemento permanece sobre o aparelho.
    fail: O elemento se levanta do aparelho.
  fixing:
    name: Fixação
    pass: A fixação resiste às suas forças.
    fail: As forças superam a resistência da fixação.

messages:
  # Scope
  s70_thickness: "O S 70 é fabricado nas espessuras de 10, 15 e 20 mm, não de {t}."
  type_z_thickness: "O Tipo Z é fabricado nas espessuras de 15, 24, 33, 42 e 51 mm, não de {t}."
  s70_five_t: As tabelas do S 70 não abrangem lado ou diâmetro menor que cinco vezes a espessura.
  s70_small_plan: Nas tabelas do S 70, um lado menor que 70 mm exige que o outro tenha pelo menos 100 mm.
  least_side: "Cada lado, ou o diâmetro, deve ter pelo menos {least}."
  too_many_holes: "A ficha técnica abrange no máximo {most} furos."
  s70_round_holes: Um aparelho S 70 circular só pode ter um furo, central.
  s70_strip_holes: A ficha técnica não prevê furos em aparelho em faixa.
  holes_do_not_fit: Os furos não cabem no aparelho.
  force_not_covered: "A ficha técnica não tem regra para força horizontal. Uma de curta duração exige a rigidez ao cisalhamento para esta espessura (shear_stiffness), e uma de longa duração, uma fixação que a resista (fixing)."
  type_z_strip: O Tipo Z é fabricado nas formas retangular e circular, não em faixa.
  type_z_hole_area: Os furos podem ocupar no máximo 10 % da área em planta.
  type_z_hole_diameter: "O diâmetro de um furo pode ser de no máximo {most}."
  type_z_hole_edge: "Todo furo deve ficar a pelo menos {least} da borda do aparelho."
  layer_too_thick: "O método não abrange camadas de elastômero com mais de {most} de espessura."
  layer_too_thin: "O método não abrange camadas de elastômero com menos de {least} de espessura."
  no_plate: Os cobrimentos laterais não deixam espaço para a chapa.
  modulus_range: "Para este aparelho, o método abrange um módulo transversal de {least} a {most}."
  hardness_not_listed: O método só dá módulos para 50, 60 e 70 Shore A. Outro elastômero requer o seu módulo transversal.
  hardness_for_plain_pads: O método só admite 70 Shore A em aparelhos simples.
  too_squat: "O método A exige $S$²/$n$ menor que {limit}, e o valor é {value}. O método B abrange este aparelho."
  # Failures
  no_contact: O deslocamento anula a área de contato; por isso, as verificações que dependem dela não podem ser atendidas.
  uplift: O elemento se levanta do aparelho, pois a sua reação não é de compressão.
  no_value: Um passo do cálculo não tem valor finito; por isso, as verificações que dependem dele não podem ser atendidas.
  separate_stability: Acima desta esbeltez, a norma exige uma análise de estabilidade específica, que este memorial não inclui.
  no_size_passes: "Nenhum tamanho dentro dos critérios de dimensionamento atende.{conflict} Mostra-se o que mais se aproxima."
  only_slender_passes: "Um aparelho com relação entre lados acima de {most} atenderia."
  # Warnings and conditions
  beyond_tables: "Um lado maior que {limit} está fora das tabelas do fabricante. Confirme o aparelho com o fabricante."
  not_static: "A ficha técnica vale para cargas estáticas e predominantemente permanentes, e {actions} é uma carga móvel de {load}. Confirme o aparelho com o fabricante."
  s70_large_holes: Os furos ocupam mais de 10 % da área em planta. A ficha técnica não fixa limite, de modo que este valor é critério do programa; confirme o aparelho com o fabricante.
  outside_curve: "O afundamento não é determinado, pois a tensão de {stress} está fora da curva informada."
  no_format_passes: Nenhum formato padrão atende; por isso, o aparelho é cortado sob medida.
  no_format_suits: Os formatos padrão que atendem não satisfazem os critérios de dimensionamento; o aparelho é cortado sob medida.
  reserve_not_kept: "Nenhum tamanho mantém a taxa de utilização dentro de {most}, como pede o escritório. Adota-se o que mais se aproxima."
  charts_with_sizing: O aparelho foi dimensionado pelo programa. Confirme que os valores lidos nos gráficos do fabricante valem para o tamanho adotado.
  least_above_permanent: A carga mínima é maior que a permanente. Confirme que essa carga mínima sempre atua no aparelho, pois dela dependem as verificações de deslizamento.
  keep_least_load: "A carga mínima não foi informada. Deve atuar no aparelho uma carga de pelo menos {load} sempre que houver distorção."
  keep_hole_edge: "Cada furo deve ficar a pelo menos {least} da borda do aparelho."
  no_rotation: A rotação na direção do vão não foi informada; por isso, foi tomada como nula.
  missing_rotation: "A rotação de {actions}, uma carga de {load}, não foi informada; por isso, foi tomada como nula."
  no_movement: Não foram informados deslocamento nem força horizontal; por isso, foram tomados como nulos.
  nothing_moves: "Não foram informados retração, temperatura nem deslocamento para este apoio livre. O deslocamento imposto nas verificações é de {value}."
  one_way_temperature: "A temperatura ({actions}) desloca o aparelho em um só sentido, em {value}. O outro sentido não foi verificado."
  no_later_permanent: "O peso próprio de {load} é a única carga permanente. Se incluir mais do que o elemento isolado, a montagem não foi verificada."
  no_camber_growth: "O elemento é protendido, com o eixo a {height} acima do aparelho. Não foi informado o crescimento da contraflecha, que desloca o aparelho."
  opposed_rotations: "As rotações permanentes de {camber} e {sag} ({actions}) se compensam. A fase em que só uma delas atua não foi verificada."
  no_short_term_load: Foi informada uma rotação de curta duração, mas nenhuma carga de curta duração; por isso, esta foi tomada como nula.
  not_in_every_case: "{subject}: consta de alguns casos de carga, mas falta em outros, nos quais se adotou zero."
  unloaded: "A carga mínima é nula: o aparelho fica então descarregado e deve ser fixado."
  allowances_across: "Na direção transversal, só os acréscimos por falta de paralelismo e de planicidade somam {total}, para um limite de {limit}. A ficha técnica verifica apenas um eixo; por isso, o resultado se mantém."
  no_installation_error: Não se somou erro de instalação; por isso, a rotação informada deve incluí-lo. O Sétra soma 3 mrad sobre berço ajustado e 10 mrad sob elemento assentado diretamente no aparelho.
  rotation_under_least_load: "Sob a carga mínima de {load}, a borda se descolaria, com taxa de utilização de {ratio}. O resultado só vale se a rotação não atuar junto com essa carga."
  force_governs_displacement: "A força horizontal informada causa um deslocamento de pelo menos {implied}, maior que o informado, de {given}. Nas deformações adota-se o maior; confirme que força e deslocamento são coerentes."
  force_below_displacement: "A força horizontal total foi informada como {given}, mas só o deslocamento já causa {least}. Se for uma força externa ($H_ext$), as duas devem ser somadas."
  slides_on_displaced_area: O atrito atende com a área total, como prevê o método, mas não com a área reduzida.
  slides_without_short_term_load: "O atrito não resistiria à força horizontal sob a carga mínima de {load}. O resultado só vale se a carga de curta duração atuar sempre junto com essa força."
  long_term_shear: "O deslocamento horizontal de longa duração, {value}, supera os {limit} admitidos pelos critérios. Este método verifica apenas o total."
  outer_plates: "O método dimensiona a chapa entre duas camadas internas. Junto aos cobrimentos, mais espessos, as chapas externas precisariam de {needed}."
  loosened: "{subject}: o escritório adota {value}, menos rigoroso que o padrão de {default}."
  unfactored_deformations: O escritório toma as rotações e os deslocamentos sem os coeficientes de ponderação, o que é menos rigoroso que o padrão.
  no_concrete_class: "A classe do concreto não foi informada. A base de apoio deve resistir a uma pressão de cálculo de {pressure}."
  near_edge: "{subject}: {value} é menos que {least}; o concreto pode lascar."
  hole_near_edge: "Um furo está a {value} da borda, menos que a espessura de {least}. Este limite é critério do programa; confirme o aparelho com o fabricante."
  acts_once: "O deslocamento de {value} não entra em nenhuma verificação. A ficha técnica só o admite se a força que o causa atuar uma única vez."
  tiny_value: "{subject}: leu-se {value}, valor excepcionalmente pequeno. A unidade pode estar errada."
  barely_loaded: "Com {value}, a carga utiliza menos de 1 % da capacidade. A unidade pode estar errada."
  slender_plan: "Os lados lidos são {a} e {b}, numa razão maior que 10. Alguma unidade pode estar errada."
  no_cover: "{subject}: leu-se 0 mm, o que deixa as chapas de aço expostas."
  too_stiff_to_rotate: "O método A não verifica a rotação. O afundamento de {value} é menor que os {needed} que a regra do DOT do Texas pede para esta rotação; a borda pode se descolar."
  to_be_anchored: O aparelho deve ser ancorado contra o deslizamento. Essa ancoragem não é verificada aqui.
  concrete_not_checked: Foi informada uma classe de concreto, mas este método não verifica o concreto sob o aparelho.
  least_above_characteristic: "A carga mínima lida é {value}, maior que a característica. Uma das duas pode estar errada."
  # The standing of a method
  reconstruction: Este método é uma reconstrução baseada na EN 1337-3 e pode diferir do da NEOPREX.
  plain_pad_unconfirmed: As regras do programa para aparelhos simples (EN 1337-3, 5.4) não estão confirmadas por nenhuma fonte que os seus autores tenham podido ler.
  rules_confirmed: "{by} comparou as regras aqui usadas com o seu próprio exemplar de {source}, em {date}."
  # Assumptions and departures
  load_factor: "A carga de cálculo é a característica multiplicada por {factor}. A ficha técnica admite um coeficiente único para cargas predominantemente permanentes."
  own_load_factor: "A carga de cálculo é a característica multiplicada por {factor}. Este coeficiente é do escritório; a ficha técnica dá apenas 1,4."
  static_loads: O aparelho destina-se a cargas estáticas, predominantemente permanentes, conforme sua aprovação técnica geral.
  factored_deformations: A ficha técnica não diz qual combinação dá a rotação e o deslocamento. Eles são ponderados com a carga, e os acréscimos somam-se sem ponderação.
  sums_by_duration: "Cada conjunto possível de ações variáveis é tomado com o valor integral, com e sem retração e revestimentos. Estes, as ações permanentes e a temperatura contam como de longa duração, e as demais, de curta. A sucção só reduz a carga nas verificações de contato e de deslizamento."
  permanent_swing: "As cargas permanentes podem ter fletido o elemento antes da colocação. Por isso, o deslocamento devido à sua rotação só conta quando é desfavorável."
  erection: "A montagem é verificada apenas com o peso próprio, a protensão e a temperatura. O elemento é colocado já deformado; por isso, essas rotações não deslocam o aparelho."
  uplift_under_a_code: "No levantamento, a ação permanente estabilizante recebe o seu coeficiente favorável, no máximo 0,9."
  uplift_to_nbr: "No levantamento, a ação permanente estabilizante recebe 1,0, e as demais ações, 1,4."
  uplift_to_aashto: O levantamento adota os coeficientes de Strength I. Admite-se 1,4 para o vento e um coeficiente de impacto de 1,33 para o tráfego que levanta.
  simply_supported: O elemento é considerado biapoiado, sob carga uniforme.
  some_actions_do_not_turn: Admite-se que uma ação sem rotação nem flecha não causa rotação.
  side_along_span: A ficha técnica considera a rotação com o lado menor. Aqui o lado paralelo ao vão é o maior, e a rotação é verificada com ele.
  force_on_compact_bearing: "A ficha técnica não tem regra para força horizontal. Admite-se que uma de curta duração desloca o aparelho conforme a sua rigidez ao cisalhamento, além do deslocamento imposto."
  two_axis_rotation: A ficha técnica não dá regra para a rotação em torno de dois eixos. Cada rotação é verificada com o seu lado e com os acréscimos integrais, e a resultante é comparada com o limite superior.
  s70_round: Em um aparelho circular, o diâmetro substitui os dois lados nas regras de rotação e de tração transversal, e não deve ser menor que cinco vezes a espessura nem que 70 mm.
  type_z_net_area: A ficha técnica não diz como considerar os furos. A área deles é descontada da área carregada.
  nbr_from_manual: As regras seguem o manual da TQS, corrigidos os erros de impressão na numeração dos itens. O limite de 25 mm por camada vem das notas PCEB.
  el_debs_variant: Na versão de El Debs (2017) dada pelo manual da TQS, cada ângulo substitui a sua tangente, e a tensão mínima atua na área total.
  modulus_from_hardness: O módulo de elasticidade transversal é obtido da dureza como em OptimusViaduto, linearmente entre 0,8 MPa para 50 Shore A e 1,2 MPa para 70.
  shorter_side: O manual usa $a$ nos limites de tensão e na verificação da estabilidade. Aqui $a$ é o lado maior; por isso, adota-se o menor, a favor da segurança.
  covers_as_layers: Os dois cobrimentos contam como camadas, cada um com o seu fator de forma. Os cobrimentos padrão vêm de OptimusViaduto e ND Engenharia.
  imposed_displacement: Soma-se à força horizontal a força necessária para produzir o deslocamento imposto.
  least_load_is_permanent: A carga mínima não foi informada; por isso, é tomada igual à carga permanente.
  settlement_coefficients: O manual não dá valores para os coeficientes do afundamento. Os valores padrão vêm de Eberick.
  settlement_linear: Como no manual, o fator de forma não é elevado ao quadrado no afundamento. Outra leitura de 7.2.1.6.20, segundo fontes secundárias, eleva-o, o que dá um valor menor.
  settlement_squared: O fator de forma entra no afundamento ao quadrado, conforme 7.2.1.6.20 segundo fontes secundárias. O manual não o eleva, o que dá um valor maior.
  lift_off_coefficients: O manual não dá valores para os coeficientes do descolamento da borda. Os valores padrão vêm de ND Engenharia.
  displaced_area: No atrito e no descolamento da borda, a tensão atua na área reduzida pelo deslocamento, como em Eberick e OptimusViaduto. O manual usa a área total.
  misprint_short_term_force: No deslocamento de curta duração de um aparelho fretado, o manual traz a força de longa duração. Usa-se a de curta duração.
  misprint_tangent: No descolamento da borda, o manual omite a tangente da rotação de curta duração. Aqui ela é incluída.
  least_rotation: "Somente na tensão de cisalhamento, adota-se uma rotação de longa duração de pelo menos {least}."
  laminated_shear_stress: "Na tensão de cisalhamento devida à rotação, divide-se por 2·$h_i$·$h$, como em OptimusViaduto e ND Engenharia. O divisor 2·$h$² do manual a subestimaria."
  thickest_layer: A tensão de cisalhamento por carga vertical é tomada na camada mais espessa, que é um cobrimento. É critério do programa.
  friction_under_least_load: Admite-se que toda a força horizontal pode atuar com a carga mínima. O manual não traz esta verificação.
  laminated_least_stress: A tensão mínima em um aparelho fretado deve ser de pelo menos 2 MPa, como exigem OptimusViaduto e ND Engenharia. O manual não fixa esse limite inferior.
  plates_added: O manual não verifica as chapas. Esta verificação e o valor padrão da tensão de escoamento vêm de OptimusViaduto; o coeficiente de 1,4 para o aço é critério do programa.
  en_from_implementations: As regras são as dos programas XC e Assaflex, confrontadas com o guia do Sétra.
  force_from_displacement: A força horizontal não foi informada; por isso, adota-se a necessária para produzir o deslocamento.
  thin_covers: "Os cobrimentos de até {most} não contam na espessura ao cisalhamento, como no guia do Sétra."
  force_and_displacement: No atrito adota-se pelo menos a força causada pelo deslocamento. Admite-se que a força causa pelo menos o deslocamento obtido com o dobro do módulo transversal.
  force_adds_displacement: "Admite-se que a força externa atua na direção do vão e se soma ao efeito do deslocamento. Sob força de curta duração, o módulo de cisalhamento é dobrado."
  neoprex_design_values: "Por critério do programa, os valores de cálculo são a ação de longa duração multiplicada por {g} mais a de curta duração multiplicada por {q}. Os deslocamentos são obtidos das forças como na NBR 9062."
  neoprex_catalogue_values: O módulo volumétrico padrão é o do manual da TQS, e a estabilidade usa a espessura efetiva do catálogo, tal como OptimusViaduto a apresenta.
  bedding_in: "Ao afundamento indicado soma-se, como no manual da TQS, uma escorva de {value}, que não entra em nenhuma verificação."
  aashto_service_values: As cargas são valores de serviço (Service I) sem o acréscimo dinâmico, e os deslocamentos incluem o coeficiente de 1,2 para a temperatura. O aparelho não tem furos nem chapas externas aderidas.
  aashto_from_reactions: As ações de longa duração contam como estáticas, e as de curta duração, como cíclicas.
  aashto_cover: A espessura dos cobrimentos é critério do programa.
  aashto_resultant: No cisalhamento e no deslizamento, toma-se a resultante dos deslocamentos longitudinal e transversal.
  aashto_force_shears: "A força externa é somada no deslizamento, e a distorção é verificada de novo com o deslocamento que ela causa. Sob força de curta duração, o módulo de cisalhamento é dobrado."
  aashto_deflections: "Os afundamentos são estimativas: os gráficos da norma podem dar o dobro."
  aashto_layer_strain: O limite da deformação de uma camada é o da 7.ª e da 10.ª edições.
  aashto_restraint: Na necessidade de ancoragem, toma-se o módulo transversal máximo, a favor da segurança.
  held_against_sway: Admite-se que o tabuleiro não pode se deslocar, nem na direção longitudinal nem na transversal.
  back_gap: "Admite-se uma folga de {gap} entre o aparelho e o pilar ou a viga atrás dele."
  edges_welded_bar: A distância frontal é a de um tirante ancorado por barra transversal soldada, segundo as notas PCEB sobre a NBR 9062.
  edges_horizontal_loops: A distância frontal é a de um tirante ancorado por alças horizontais, segundo as notas PCEB sobre a NBR 9062.
  edges_vertical_loops: A distância frontal é a de um tirante ancorado por alças verticais, segundo as notas PCEB sobre a NBR 9062.
  edges_side_as_front: A distância frontal segue a EN 1992-1-1, 10.9.5. Admite-se a mesma distância nas laterais.
  concrete_load_factor: Para o concreto, admite-se uma carga de cálculo de 1,4 vez a característica.
  length_for_slab: O comprimento mínimo de apoio é o de uma laje.
  length_for_purlin: O comprimento mínimo de apoio é o de uma terça ou laje nervurada.
  length_for_beam: O comprimento mínimo de apoio é o de uma viga.
  spread_on_corbel: A base de apoio é um consolo; só a borda frontal limita o espraiamento da carga na direção do vão.
  spread_on_column: A base de apoio é considerada topo de pilar ou parede; a carga só se espraia até a borda mais próxima.
  strip_no_spread: Sob um aparelho em faixa, não se considera o espraiamento da carga no concreto.
  splitting_steel: A armadura de fendilhamento é a tração transversal dividida pela resistência de cálculo de um aço de 500 MPa. O detalhamento não está incluído.
  # Not checked
  concrete: "O concreto: a pressão de contato e as armaduras do elemento de suporte e do elemento apoiado."
  concrete_rest: "O concreto, exceto a pressão de contato na base de apoio: o consolo, a sua armadura e o elemento apoiado."
  member_edge: A extremidade não efetiva do elemento apoiado e a sua margem, $a_3$ e $Δa_3$.
  no_axis_height: O deslocamento que a rotação do elemento causa no aparelho, pois a altura do seu eixo não foi informada.
  no_erection: "A montagem, pois o peso próprio do elemento não foi informado à parte."
  other_situations: "O vento e as cargas de obra sobre o elemento isolado, a inclinação e as situações excepcionais e sísmicas."
  erection_least_stress: "Na montagem, por ser de curta duração: {checks}."
  erection_contact: "Na montagem, por ser o peso próprio menor que {most} e que um terço da carga permanente: {checks}."
  cut_outs: Recortes no aparelho.
  cut_outs_and_edges: Recortes no aparelho e as distâncias às bordas segundo a EN 1992.
  fire: Incêndio. Para F90 ou F120, pode ser necessária uma placa de proteção contra fogo.
  aashto_a_rotation: A rotação, que o método A não verifica.
  side_cover: O cobrimento lateral das chapas. O método usa os lados brutos.
  no_rotation_across: A rotação transversal e seus acréscimos, pois essa rotação não foi informada.
  read_stiffness_chart: "A força horizontal, que resulta do gráfico de rigidez ao cisalhamento da página {page} da ficha técnica."
  read_deflection_chart: "O afundamento, que resulta do gráfico da página {page} da ficha técnica."
  loose_when_lifted: O chumbador segura o elemento, mas, quando este se levanta, nada mantém o aparelho no lugar ou resiste à força horizontal.
  fixing_rules: As regras para a fixação são critério do programa. As suas forças são valores de cálculo, e as horizontais somam-se em módulo. As resistências são dadas pelo projetista.
  fixing_design: O projeto da própria fixação, a protensão dos parafusos, o efeito alavanca e as forças transversais ao vão.
  fixing_factor: A força horizontal na fixação é majorada por {factor}.
  idle_actions: Como o elemento está fixado, o movimento informado para {actions} não desloca o aparelho.
  idle_inputs: "Como o elemento está fixado, estes dados não são usados: {inputs}."
  isolated_member: Os {more} adicionais de comprimento de apoio que um elemento isolado exige.
  nbr_holes: O manual não tem regra para furos. A sua área é descontada de todas as áreas, e o seu contorno conta como livre no fator de forma.
  holes_close: O espaço livre entre dois furos é de {value}, menos que a espessura de {least}. Este limite é critério do programa; confirme o aparelho com o fabricante.
  restraint_not_determined: "Força de restrição não determinada: o elemento está fixado nas duas extremidades e não foi informada a força de {actions}."
  no_force_on_fixing: O elemento está fixado e nenhuma força horizontal foi informada; a força na sua fixação fica, portanto, não determinada.
  no_uplift_given: O elemento está ancorado e a força de levantamento não foi informada; a tração na sua fixação fica, portanto, não determinada.
  share_from_defaults: Esta extremidade recebe {share} do movimento do elemento, pelos valores gerais do projeto. Se a outra extremidade for fixada, esta recebe todo o movimento.
  low_share: Esta extremidade livre recebe só {share} do movimento do elemento. Isso exige uma fixação, e nenhuma foi informada.
  holes_not_placed: O espaçamento dos {count} furos não foi informado; o aparelho não pode ser furado com base neste memorial.
  no_horizontal_resistance: A fixação deve resistir a uma força horizontal de cálculo de {force}. A sua resistência não foi informada.
  no_tension_resistance: A fixação deve resistir a uma tração de cálculo de {force}. A sua resistência não foi informada.
  may_lift: A carga mínima é nula e nada ancora o elemento. Ele não pode se levantar.

# What each step, input and criterion is, by its id or key. An id that ends in a number is listed with _n.
steps:
  # Bearing
  a: Lado paralelo ao vão
  b: Lado perpendicular ao vão
  diameter: Diâmetro
  t: Espessura
  holes: Número de furos
  hole_diameter: Diâmetro do furo
  hole_edge: Distância do furo à borda
  strip_length: Comprimento da faixa
  shape: Forma
  layers: Número de camadas internas
  t_layer: Espessura de uma camada interna
  t_plate: Espessura de uma chapa
  c_s: Rigidez ao cisalhamento, do gráfico
  c_s_min: "Rigidez mínima ao cisalhamento, do gráfico"
  deflection_curve: Curva de afundamento, do gráfico
  stress_n: Curva de afundamento, tensão
  deflection_n: Curva de afundamento, afundamento
  # Loads
  F_Ed: Carga de cálculo
  F_Ek: Carga característica
  F_min: Carga mínima
  lifts: Caso de carga com levantamento
  F_perm: Carga permanente mínima
  F_lift: Carga desestabilizante
  F_hold: Carga estabilizante
  g_self: Peso próprio por unidade de comprimento
  H_Ed: Força horizontal de cálculo
  H_ext: Força externa de curta duração
  H_long: Forças externas de longa duração
  H_short: Forças externas de curta duração
  alpha: Rotação do elemento
  alpha_b: Rotação transversal
  u: Deslocamento horizontal
  u_b: Deslocamento transversal
  u_once: Deslocamento único
  u_force: Deslocamento devido às forças
  u_total: Deslocamento com as forças
  N_g: Carga, longa duração
  N_q: Carga, curta duração
  N_min: Carga mínima
  N_state: Compressão resultante
  H_g: Força horizontal de longa duração
  H_q: Força horizontal de curta duração
  H_q_ext: Soma das forças de curta duração
  u_g: Deslocamento imposto, longa duração
  u_q: Deslocamento imposto, curta duração
  u_joint: "Deslocamentos impostos, com sinal"
  theta_g: Rotação de longa duração
  theta_q: Rotação de curta duração
  theta_g_signed: "Rotação de longa duração, com sinal"
  theta_q_signed: "Rotação de curta duração, com sinal"
  # Criteria
  gamma_F: Coeficiente de ponderação da carga
  shear_stiffness: "Rigidez ao cisalhamento do gráfico, $t$ / $c_s$ / $c_s,min$"
  deformations: Rotações e deslocamentos em uma combinação
  gamma_G: Coeficiente de ponderação, permanente
  gamma_G_b: Coeficiente de ponderação, permanente, 6.10b
  gamma_G_inf: Coeficiente de ponderação, permanente favorável
  gamma_Q: Coeficiente de ponderação, variável
  psi_0: Fator de combinação
  code: Norma das combinações
  class: Classe de consequências
  group: Grupo de ações excludentes
  title: Título
  gamma_g: Coeficiente de ponderação, longa duração
  gamma_q: Coeficiente de ponderação, curta duração
  shore: Dureza Shore A
  G: Módulo de elasticidade transversal
  E: Módulo volumétrico
  f_yk: Tensão de escoamento das chapas
  cover_top: Cobrimento superior e inferior
  cover_side: Cobrimento lateral
  K_L: Coeficiente do tipo de carga
  K_f: Fator de atrito da superfície
  bedding_in: Escorva
  stress_limit_plain: Tensão limite, aparelho simples
  stress_limit_laminated: Tensões limite, aparelho fretado, pelo lado menor
  stress_limit_laminated_1: Tensão limite, lado até 150 mm
  stress_limit_laminated_2: Tensão limite, lado até 200 mm
  stress_limit_laminated_3: Tensão limite, lado até 300 mm
  stress_limit_laminated_4: Tensão limite, lado acima de 300 mm
  shear_stress_factor: Tensão de cisalhamento limite / $G$
  settlement_limit: Afundamento limite / $h$
  settlement_exponent: Expoente de $β$ no afundamento
  shear_limit_permanent: Distorção limite / $h$, longa duração
  shear_limit_total: Distorção limite / $h$
  k1_settlement: Primeiro coeficiente do afundamento
  k2_settlement: Segundo coeficiente do afundamento
  k1_lift_off: Primeiro coeficiente do descolamento
  k2_lift_off: Segundo coeficiente do descolamento
  theta_0: Rotação por imprecisão de montagem
  alpha_0: Erro de instalação
  stress_area: Área para atrito e descolamento
  step: Incremento das dimensões
  min_side: Lado mínimo
  max_side: Lado máximo
  max_aspect: Relação máxima entre lados
  max_utilisation: Taxa de utilização máxima no dimensionamento
  thicknesses: Espessuras disponíveis
  laminates: Camada / chapa / mín. / máx. de camadas
  formats: "Formatos padrão, nome / $a$ / $b$ / camadas"
  tolerance_a: Tolerância em $a$ para um formato
  tolerance_b: Tolerância em $b$ para um formato
  alpha_cc: Coeficiente da resistência do concreto
  # Calenberg
  A_E: Área carregada
  S: Fator de forma
  sigma_Rd: Resistência de cálculo
  F_Rd: Capacidade de carga
  alpha_r: Rotação resultante do elemento
  alpha_skew: Acréscimo por falta de paralelismo
  alpha_uneven: Acréscimo por falta de planicidade
  alpha_total: Rotação total
  alpha_max: Rotação admissível
  alpha_b_uneven: Acréscimo transversal por falta de planicidade
  alpha_b_total: Rotação transversal total
  alpha_b_max: Rotação transversal admissível
  alpha_resultant: Rotação resultante
  alpha_cap: Limite superior da rotação
  u_max: Distorção admissível
  sigma_req: Tensão mínima necessária
  F_req: Carga mínima necessária
  sigma_min: Tensão sob a carga mínima
  H: Força horizontal
  sigma_Ed: Tensão de cálculo
  delta_t: Afundamento
  Z_a: Tração transversal, no lado menor
  Z_b: Tração transversal, no lado maior
  # NBR 9062 and El Debs
  A: Área em planta
  a_plate: Lado da chapa paralelo ao vão
  b_plate: Lado da chapa perpendicular ao vão
  h: Espessura de elastômero
  beta: Fator de forma
  beta_cover: Fator de forma do cobrimento
  beta_min: Fator de forma, camada mais espessa
  H_g_tot: Força de longa duração, com o deslocamento imposto
  H_q_tot: Força de curta duração, com o deslocamento imposto
  sigma_g: Tensão de longa duração
  sigma: Tensão total
  sigma_lim: Tensão limite
  delta_h_layer: Afundamento de uma camada interna
  delta_h_cover: Afundamento de um cobrimento
  delta_h: Afundamento
  delta_h_max: Afundamento admissível
  a_h_g: Deslocamento horizontal de longa duração
  a_h_q: Deslocamento horizontal de curta duração
  a_h_g_max: Distorção admissível, longa duração
  a_h: Deslocamento horizontal
  a_h_joint: "Distorção, com sinais"
  a_h_max: Distorção admissível
  a_contact: Comprimento em contato
  A_c_g: Área reduzida, longa duração
  A_c: Área reduzida
  sigma_g_contact: Tensão na área reduzida, longa duração
  sigma_contact: Tensão, área reduzida
  mu_g: Coeficiente de atrito, longa duração
  mu: Coeficiente de atrito
  H_g_lim: Força de atrito máxima, longa duração
  H_tot: Força horizontal total
  H_lim: Força de atrito máxima
  sigma_n: Tensão para o atrito, carga mínima
  sigma_state: Tensão sob a compressão resultante
  mu_min: Coeficiente de atrito, carga mínima
  H_min_lim: Força de atrito máxima, carga mínima
  tilt_g: Rotação, longa duração
  tilt: Rotação total
  tilt_g_max: Rotação admissível, longa duração
  tilt_max: Rotação admissível
  eps_g: Deformação de compressão, longa duração
  eps: Deformação de compressão
  eps_g_cover: Deformação do cobrimento, longa duração
  eps_cover: Deformação do cobrimento
  theta_g_used: Rotação para a tensão de cisalhamento
  tau_max: Tensão de cisalhamento admissível
  tau_n_g: Tensão de cisalhamento por carga vertical, longa duração
  tau_h_g: Tensão de cisalhamento por força horizontal, longa duração
  tau_theta_g: Tensão de cisalhamento por rotação, longa duração
  tau_g: Tensão de cisalhamento, longa duração
  tau_n: Tensão de cisalhamento por carga vertical
  tau_h: Tensão de cisalhamento por força horizontal
  tau_theta: Tensão de cisalhamento por rotação
  tau: Tensão de cisalhamento total
  h_max: Espessura máxima por estabilidade
  f_s: Tensão admissível nas chapas
  t_plate_min: Espessura de chapa necessária
  # EN 1337-3 and NEOPREX
  T: Espessura de elastômero
  T_q: Espessura ao cisalhamento
  alpha_installed: Rotação com o erro de instalação
  t_e: Espessura efetiva de uma camada
  v: Deslocamento resultante
  v_total: Resultante com as forças
  v_H: Deslocamento mínimo devido à força
  v_d: Deslocamento para as deformações
  A_r: Área reduzida
  eps_c: Deformação devida à compressão
  eps_q: Deformação devida ao cisalhamento
  eps_alpha: Deformação devida à rotação
  eps_total: Deformação total
  eps_max: Deformação total admissível
  eps_q_max: Deformação admissível por cisalhamento
  t_plate_calc: Espessura de chapa pelas cargas
  v_z: Afundamento
  F_contact: Compressão resultante de cálculo
  alpha_contact: "Rotação de cálculo, com sinais"
  v_z_tot: Afundamento com escorva
  v_rot: Afundamento exigido pela rotação
  T_stability: Espessura efetiva para estabilidade
  sigma_r: Tensão na área reduzida
  sigma_buckling: Tensão limite de flambagem
  t_max: Espessura máxima por estabilidade
  H_v: Força associada ao deslocamento
  H_d: Força a resistir por atrito
  sigma_perm: Tensão sob a carga permanente
  # Seat
  length: Comprimento da base de apoio
  width: Largura da base de apoio
  front: Distância à borda frontal
  side: Distância às bordas laterais
  back: Folga posterior
  kind: Tipo de base de apoio
  edge_rule: Regra das distâncias às bordas
  cover: Cobrimento de concreto
  tie_diameter: Diâmetro do tirante
  tie_anchorage: Ancoragem do tirante
  span: Vão do elemento
  member: Tipo de elemento
  member_span: Vão
  EI: Rigidez à flexão
  share: Parcela do movimento nesta extremidade
  axis_height: Altura do eixo acima do aparelho
  expansion: Coeficiente de dilatação térmica
  f_ck: Resistência do concreto
  concrete: Classe do concreto
  f_cd: Resistência de cálculo do concreto
  sigma_c: Pressão de contato no concreto
  k_sigma: Pressão relativa
  a_2: Distância não efetiva junto à borda
  delta_a_2: Margem para tolerâncias
  length_needed: Comprimento necessário
  width_needed: Largura necessária
  a_min: Comprimento mínimo de apoio
  e_spread: Folga para espraiamento no vão
  k_spread: Ganho pelo espraiamento da carga
  F_Rdu: Resistência local do concreto
  f_yd: Resistência de cálculo do aço
  A_s_a: Armadura de fendilhamento para $Z_a,d$
  A_s_b: Armadura de fendilhamento para $Z_b,d$
  # AASHTO LRFD
  P_min: Carga mínima
  P_state: Compressão resultante
  P_st: Carga, estática
  sigma_st: Tensão, estática
  eps_st: Deformação por compressão, estática
  gamma_a_st: Distorção por compressão, estática
  theta_st: Rotação, estática
  theta_st_signed: "Rotação, estática, com sinal"
  u_st: Deslocamento, estático
  gamma_r_st: Distorção por rotação, estática
  gamma_s_st: Distorção por cisalhamento, estática
  theta_b_st: Rotação, transversal, estática
  theta_b_st_signed: "Rotação, transversal, estática, com sinal"
  u_b_st: Deslocamento, transversal, estático
  gamma_r_b_st: Distorção por rotação, transversal, estática
  gamma_s_b_st: Distorção por cisalhamento, transversal, estática
  P_cy: Carga, cíclica
  sigma_cy: Tensão, cíclica
  eps_cy: Deformação por compressão, cíclica
  gamma_a_cy: Distorção por compressão, cíclica
  theta_cy: Rotação, cíclica
  theta_cy_signed: "Rotação, cíclica, com sinal"
  u_cy: Deslocamento, cíclico
  gamma_r_cy: Distorção por rotação, cíclica
  gamma_s_cy: Distorção por cisalhamento, cíclica
  theta_b_cy: Rotação, transversal, cíclica
  theta_b_cy_signed: "Rotação, transversal, cíclica, com sinal"
  u_b_cy: Deslocamento, transversal, cíclico
  gamma_r_b_cy: Distorção por rotação, transversal, cíclica
  gamma_s_b_cy: Distorção por cisalhamento, transversal, cíclica
  theta_tot_st: Rotação estática com a tolerância
  gamma_tot: Distorção total
  slender: Primeiro termo de estabilidade
  stocky: Segundo termo de estabilidade
  buckling: Tensão ponderada para flambagem
  theta_layer: Rotação de uma camada
  theta_b_tot_st: Rotação estática com a tolerância, transversal
  gamma_b_tot: Distorção total, transversal
  slender_b: Primeiro termo de estabilidade, transversal
  stocky_b: Segundo termo de estabilidade, transversal
  buckling_b: Tensão ponderada para flambagem, transversal
  theta_layer_b: Rotação de uma camada, transversal
  creep: Coeficiente de fluência
  creep_hardness: Coeficiente de fluência para esta dureza
  fatigue_threshold: Limiar de fadiga das chapas
  anchored: Ancorado
  free_to_sway: Tabuleiro livre para se deslocar
  h_rt: Espessura total de elastômero
  G_min: Módulo transversal mínimo
  G_max: Módulo transversal máximo
  cover_max: Cobrimento máximo
  sigma_s: Tensão total
  shift: Deslocamento total
  twice_shift: Espessura de elastômero necessária
  twice_shift_force: "Espessura necessária, com as forças"
  deflection_cy: Afundamento por carga móvel
  deflection_cy_max: Afundamento admissível por carga móvel
  deflection_lt: Afundamento de longo prazo por carga estática
  deflection_tot: Afundamento total, sem fluência
  t_plate_service: Espessura de chapa por resistência
  t_plate_fatigue: Espessura de chapa por fadiga
  eps_lim: Deformação admissível por compressão
  height: Altura total
  n_rotation: Camadas que absorvem a rotação
  gamma_a_max: Distorção admissível por carga estática
  gamma_max: Distorção total admissível
  buckling_max: Limite de flambagem
  eps_a: Deformação por compressão, ponderada
  theta_layer_max: Rotação admissível de uma camada
  T_Ed: Levantamento de cálculo
  H_Rd: Resistência horizontal da fixação
  T_Rd: Resistência à tração da fixação
  fixing_height: Altura da fixação sobre o aparelho
  H_held: Forças horizontais na fixação
  H_fix: Força de cálculo na fixação
  T_fix: Tração de cálculo na fixação
  eta_fix: Soma de solicitação / resistência
  eta_max: Limite para a fixação
  hole_spacing_a: Espaçamento dos furos, longitudinal
  hole_spacing_b: Espaçamento dos furos, transversal
  hole_distance: Distância livre do furo à borda
  a_loaded: Lado considerado, longitudinal
  b_loaded: Lado considerado, transversal
  f_cd_edge: Resistência do concreto, para bordas
  F_greatest: Maior carga de cálculo dos casos
  Z_along: Tração na direção do vão
  Z_across: Tração transversal ao vão
  A_s_along: Armadura na direção do vão
  A_s_across: Armadura transversal ao vão
  fixing_holds: O que a fixação segura
  fixing_other_end: A outra extremidade do elemento
  fixing_pad_kept: Aparelho colado, encaixado ou embutido
  fixing_tie_down: Ancorado contra o levantamento
  fixing_description: Descrição da fixação

# In place of those under steps, where every seat is a corbel.
on_a_corbel:
  length: Comprimento disponível no consolo
  width: Largura disponível no consolo

fixing:
  free: O elemento repousa sobre o aparelho, sem fixação.
  anchored: O aparelho é ancorado contra o deslizamento.
  other_end_free: O elemento é fixado aqui e livre na outra extremidade.
  other_end_held: O elemento é fixado aqui e na outra extremidade.
  pad: O aparelho é fixado nas duas faces.
  tie_down: O elemento é ancorado contra o levantamento.
  pad_kept: O aparelho não pode sair do lugar.
  description: "Fixação: {text}."
  lapsed: "Por isso são dispensadas as verificações de: {checks}."
  lapsed_when_lifted: "Enquanto uma ação de curta duração causa levantamento, são dispensadas: {checks}."

reading:
  title: Tabelas lidas
  whole: "{file}: {read}"
  partly: "{file}: {read}; não lido: {left_out}"
  sheets:
    one: "{n} aba"
    many: "{n} abas"
  supports:
    one: "{n} apoio"
    many: "{n} apoios"
  rows:
    one: "{n} linha"
    many: "{n} linhas"
  columns:
    one: "{n} coluna"
    many: "{n} colunas"
  why:
    extremes: "{rows} de valores extremos a partir da linha {row}"
    sums: "{rows} de somas a partir da linha {row}"
    until: "{rows} após o fim da tabela, a partir da linha {row}"
    only: "{rows} fora da seleção"
    combinations: "{rows} de combinações"
    headings: "{rows} de cabeçalhos"
    empty: "{rows} sem nada nas colunas lidas, a partir da linha {row}"
    columns: "{what}"
    hidden: "{what} sem exibição"
    unnamed: "{what} fora da seleção"
    other: "{what} com outros cabeçalhos"
