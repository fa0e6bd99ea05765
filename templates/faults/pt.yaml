# Model-translated from en.yaml, which explains the placeholders.

faults:
  # Parts of other texts
  followed: "{first} {second}"
  and_more: "{shown} e mais {count}"
  from_to: de {least} a {most}
  did_you_mean: Você quis dizer {match}?
  use_one_of: Use {choices}.
  more_errors: E mais {count} erros.
  # Files
  unreadable: "Não é possível ler o arquivo: {cause}."
  cannot_read: "Não é possível ler {file}: {cause}."
  give_path: Escolha o arquivo novamente.
  lock_file: é o arquivo de bloqueio de um documento aberto; escolha o próprio documento
  kind_not_read: este tipo de arquivo não é lido; salve a planilha como .xlsx, .ods ou .csv
  not_a_file: não é um arquivo
  no_such_file: o arquivo não existe
  system_refuses: o sistema não permite abrir o arquivo
  file_too_large: tem mais de {most} MB; divida-o
  record_names_file: dados registrados não podem citar um arquivo
  not_utf8: O arquivo não é UTF-8 e foi lido como Windows-1252. Confira os acentos no memorial.
  maybe_mac_roman: Os acentos podem ter sido mal lidos; salve o arquivo como UTF-8.
  not_text: O arquivo não é texto legível. Salve-o como UTF-8.
  newer_format: Este arquivo é de uma versão mais recente do programa. Atualize o programa.
  not_an_image: não é uma imagem SVG, PNG ou JPEG legível
  logo_left_out: "O logotipo {file} foi omitido: {cause}."
  # A project file that was edited as text
  invalid_yaml: A estrutura do arquivo está incorreta aqui. Corrija o recuo, os colchetes ou as aspas em um editor de texto.
  control_character: O arquivo contém aqui um caractere de controle. Apague-o em um editor de texto.
  comment_in_text: "O texto do arquivo só é lido até o #. Para manter {whole}, digite-o aqui novamente."
  repeated_key: O arquivo também informa isto na linha {line}. Mantenha só um.
  repeated_name: Repete {other}, com outra grafia. Mantenha só um.
  unknown_key: O arquivo contém {typed}, que não é reconhecido.
  comma_in_braces: Coloque entre aspas um valor que tenha vírgula.
  space_after_colon: Coloque um espaço após os dois-pontos.
  not_a_mapping: O arquivo deve dar aqui valores com seu nome. Informe-os novamente.
  recorded_size: O tamanho registrado não corresponde ao aparelho. Remova-o.
  # Values
  missing: Preencha este dado.
  missing_keys: Preencha {keys:key}.
  no_value: Está sem valor. Preencha-o.
  takes_one_value: Informe um só valor, não uma lista.
  not_a_list: Informe uma lista, com os valores entre [ e ].
  empty_list: A lista está vazia. Preencha-a ou remova-a.
  entry_count: A lista tem {count} valores. Informe {wanted}.
  too_long: Encurte para {most} caracteres.
  unknown_choice: "{typed} não é reconhecido. Escolha {choices:choice}."
  unknown_choice_near: "{typed} não é reconhecido. Você quis dizer {match:choice}?"
  ambiguous_choice: "{typed} pode significar {choices:choice}. Escolha um."
  not_a_language: "{typed} não é um idioma dos documentos. Use um código como pt ou pt-PT."
  not_concrete: "{typed} não é uma classe de concreto de C12 a C100. Escreva C30, ou uma resistência como 30 MPa."
  not_a_gauge: "{typed} não é uma bitola de 3 a 20. Informe a espessura em mm ou in."
  # Numbers
  not_a_number: "{typed} não é um número."
  two_numbers: "{typed} são dois números."
  not_feet_and_inches: "{typed} não são pés e menos de 12 polegadas."
  marks_make_no_number: Os pontos e as vírgulas de {typed} não formam um número.
  give_number: Informe um só número.
  give_number_and_unit: Informe um só número, em {units}.
  two_readings: "{typed} pode ser {thousands} ou ter três decimais. Escreva {thousands} ou acrescente um 0 aos decimais. {cure}"
  state_mark: Ou informe o [decimal_mark] do projeto.
  correct_mark: Ou corrija o [decimal_mark] do projeto, que não corresponde aos outros números do arquivo.
  mark_inferred: "Pelos outros números, foi lido: {readings}. Informe o [decimal_mark] para confirmar."
  read_as: "{typed} → {value}"
  three_decimals: "{value}{unit} (três decimais)"
  two_signs: "{typed} tem dois sinais, e aqui o sinal importa. Informe um só valor."
  fraction: "{typed} é uma fração. Use decimais."
  value_is: "{typed} {cause}."
  above_zero: deve ser maior que zero
  not_negative: não pode ser negativo
  out_of_range: está fora do intervalo, {lower} até {most}{unit:unit}. Confira o número e a unidade
  from_above_zero: de mais de 0
  from_least: de {least}
  too_small: é pequeno demais. Escreva 0 ou confira a unidade
  whole_number: deve ser um número inteiro
  compression_positive: A compressão é positiva. Informe o levantamento em [T_Ed].
  uplift_positive: O levantamento é positivo.
  rise_is_warming: Informe um aumento de temperatura em [reactions.warming].
  fall_is_cooling: Informe uma queda de temperatura em [reactions.cooling].
  # Units
  plain_number: "{typed} deve ser um número sem unidade."
  needs_unit: "{typed} precisa de uma unidade: {units}."
  not_a_unit: "{unit} não é uma unidade. Use {units}."
  other_kind: "{unit} é {found}, não {wanted}. Use {units}."
  a_mass: "{unit} é uma massa, não {wanted}. Use {units}."
  doubtful_k: O k de {typed} admite várias leituras. Escreva kN, kip ou outra unidade de força.
  a_length: um comprimento
  a_force: uma força
  a_line_force: uma força por comprimento
  a_stress: uma tensão
  a_rotation: uma rotação
  a_stiffness: uma rigidez à flexão
  a_line_stiffness: uma rigidez à flexão por largura
  a_temperature: uma diferença de temperatura
  an_expansion: um coeficiente de dilatação
  a_strain: uma deformação específica
  # The bearing
  missing_or_auto: Preencha este dado ou digite auto.
  side_of_other_shape: Esta forma é definida por {sides:key}. Apague este dado ou mude a forma.
  length_of_strip: Só um aparelho em faixa tem comprimento. Apague este dado ou mude a forma.
  laminated_only: "{method:choice} só abrange aparelhos fretados. Para um simples, escolha {others:choice}."
  plain_only: "{method:choice} só abrange aparelhos simples. Para um fretado, escolha {others:choice}."
  rectangular_only: "{method:choice} só abrange aparelhos retangulares. Para esta forma, escolha {others:choice}."
  plain_or_laminated: Um aparelho simples tem [t], e um fretado, camadas. Apague um dos dois.
  holes_in_plain_only: "{method:choice} só admite furos em aparelhos simples. Informe [t] em vez de camadas, ou remova os furos."
  no_holes_covered: "{method:choice} não admite furos. Para furos, escolha {others:choice}."
  idle_for_method: "{method:choice} não usa este dado. Apague-o ou escolha {others:choice}."
  may_not_be: Este dado não pode ser {word}. Informe um valor.
  leave_to_layers: Ou deixe-o vazio, com auto em [layers].
  no_holes: Não há furos. Preencha [holes] ou apague este dado.
  holes_is_zero: Não é usado, pois não há furos.
  one_hole: Um só furo fica no centro. Apague este dado ou informe mais furos.
  holes_in_a_row: Dois ou três furos ficam em uma linha. Mantenha só um dos dois espaçamentos.
  four_holes: Quatro furos ficam dois a dois. Informe os dois espaçamentos.
  too_many_holes: Um espaçamento posiciona de dois a quatro furos. Informe menos furos.
  holes_touch: Os furos se tocariam. O espaçamento é entre eixos e deve superar o diâmetro.
  holes_do_not_fit: Os furos não cabem. Aumente o aparelho ou confira seu número, diâmetro e distâncias.
  covers_leave_no_plate: Com cobrimentos laterais de {cover} mm não sobra chapa. Aumente o aparelho ou reduza [cover_side].
  curve_order: Ordene os pontos por tensão crescente, com um afundamento que não diminua.
  reading_incomplete: Cada leitura precisa de uma espessura e de uma rigidez ao cisalhamento.
  same_thickness: Duas leituras têm a mesma espessura. Mantenha só uma.
  stiffnesses_swapped: A rigidez mínima ao cisalhamento supera a outra. Troque-as.
  shared_chart: As mesmas leituras servem a {methods:choice}, cujos gráficos diferem. Dê a cada método as suas.
  layers_swapped: O mínimo de camadas supera o máximo. Troque-os.
  missing_modulus: Preencha [G]. Para uma dureza, escolha [methods.aashto-a.short].
  # The seat
  missing_edge: Preencha este dado, aqui ou nos critérios.
  missing_for_rule: "Preencha este dado: as distâncias à borda da {rule:choice} precisam dele."
  idle_for_rule: Esta regra não usa este dado. Apague-o ou defina [edge_rule] como “{owner:choice}”.
  strip_has_no_sides: Não é verificado, pois uma faixa não tem bordas laterais.
  loops_too_thick: Os laços verticais só vão até {most} mm. Mude [tie_anchorage].
  rule_needs_design_load: Esta regra precisa de uma carga de cálculo, que {method:choice} não tem. Informe as distâncias à borda.
  # The fixing
  idle_without: Este dado não serve sem {needs}. Informe isso ou apague este dado.
  needs_held_member: uma fixação que segure o elemento
  needs_holds: "[holds]"
  needs_tie_down: "[tie_down]"
  needs_member_or_tie_down: uma fixação que segure ou ancore o elemento
  needs_holds_or_tie_down: "[holds] ou [tie_down]"
  missing_other_end: Informe se a outra extremidade do elemento é livre ou fixa.
  missing_height: Informe a altura da fixação acima do aparelho, ou 0 se pinos o atravessam.
  only_laminated_is_held: Só um aparelho fretado pode ser fixado pelas faces. Para um colado, use [pad_kept].
  cannot_wander: Um aparelho com furos ou fixado não sai do lugar. Apague este dado.
  fixing_and_anchored: Mantenha a fixação e apague o critério [anchored].
  held_member_moves: Um elemento fixado não se move aqui. Apague este dado e informe a força que o segura como força horizontal.
  missing_share: "Esta pode ser a extremidade livre de {other}. Preencha [share]: 1 se a outra for fixa, 0,5 se ambas forem livres."
  # Actions and their code
  missing_kind: Escolha o tipo da ação.
  not_variable: Esta ação não é variável. Apague [psi_0] e [group].
  missing_code: Escolha a [code].
  needs_code: "{method:choice} usa cargas de cálculo. Escolha a [code] na etapa [basis]."
  needs_class: "Escolha a [class]: {classes}."
  no_classes: Esta norma não tem classes. Apague [class].
  no_such_factor: Esta norma não tem {key:key}. Apague-o.
  needs_psi: A norma não dá ψ0 para “{kind:choice}”. Preencha [psi_0] desta ação na etapa [basis].
  too_many_actions: Há {count} ações. Informe no máximo {most}.
  too_many_permanent: Há {count} ações permanentes, e o máximo é {most}. Some algumas.
  too_many_states: As ações geram mais de {most} combinações. Some as que atuam juntas ou agrupe as que se excluem.
  undeclared: A ação {action} ainda não tem tipo. Adicione-a na etapa [basis].
  undeclared_near: A ação {action} é desconhecida. Você quis dizer {match}? Se não, adicione-a na etapa [basis].
  or_leave_rows_out: Ou exclua suas linhas na importação.
  idle_action: Nenhum apoio tem esta ação.
  # Reactions and load cases
  idle_here: Com {method:choice}, este aparelho não usa este dado. Apague-o.
  two_ways: "{given:reaction} dão o mesmo efeito. Mantenha só um."
  only_temperature: Só uma ação do tipo [kinds.temperature] tem este dado. Mude o tipo ou informe [reactions.strain].
  needs_span: Este dado precisa do [member_span] do elemento. Preencha-o.
  both_force_and_movement: A força horizontal e o deslocamento são somados. Se forem um só efeito, como em um modelo com molas, mantenha só um.
  read_per_fahrenheit: Lido como {typed} por °F, pois as temperaturas estão em °F. Escreva 1/°F ou 1/K para confirmar.
  mixed_degrees: Há temperaturas em °F e em K. Acrescente 1/°F ou 1/K.
  action_is_zero: Esta ação não tem valor e conta como zero.
  no_force: Nenhuma ação tem [reactions.F]. Informe ao menos a permanente.
  loads_and_reactions: Há casos de carga e também reações por ação. Mantenha só uma das duas formas.
  only_span_used: Com casos de carga, do elemento só se usa o vão, para a base de apoio.
  cases_twice: Os valores padrão também têm casos de carga. Informe-os em um só lugar.
  case_count: Há {count} casos de carga. Informe de 1 a {most}.
  case_name_taken: Dois casos de carga têm este nome. Renomeie um.
  empty_case: Este caso de carga está vazio. Preencha-o ou remova-o.
  has_both: Foram informados {given:key}. Mantenha só um.
  missing_load: Preencha {keys:key}.
  strip_turns_across: Uma faixa não admite rotação transversal. Apague este dado ou torne o aparelho retangular.
  above_greatest: Uma carga mínima não pode superar a máxima, {value} {unit:unit}.
  # Supports and types
  missing_id: Dê um nome ao apoio.
  id_taken: Outro apoio já tem este nome. Dê a cada um o seu.
  missing_method: Escolha um método, aqui ou na etapa [basis].
  missing_supports: Ainda não há apoios. {cure}
  no_supports_given: Adicione um apoio ou importe uma planilha.
  was_taken: "{other} já tem o nome anterior {was}. Mantenha-o em um dos dois."
  idle_default: Nenhum apoio usa este dado.
  idle_in_type: Nenhum apoio deste tipo usa este dado.
  idle_criterion: "{method:choice} não usa este critério, que é omitido."
  idle_and_wrong: Nenhum apoio usa este valor, nem poderia. {cause}
  idle_type: Nenhum apoio tem este tipo.
  type_named_as_support: O apoio {other} também tem este nome. Renomeie o tipo.
  matches_no_support: "{pattern} não corresponde a nenhum apoio."
  give_id_or_pattern: Informe o nome de um apoio ou um padrão como C*.
  no_such_type: Não existe o tipo {name}. Escolha outro ou adicione-o na etapa [types].
  in_two_types: "{support} está nos tipos {first} e {second}. Mantenha-o em um."
  differs_in_type: Este dado não coincide com {other}, e os apoios de {name} compartilham um aparelho. Iguale-os ou tire este apoio do tipo.
  its_type: o seu tipo
  # Sizing and grouping
  max_needs_seat: max precisa de uma base de apoio. Informe seu comprimento e largura, ou digite auto.
  no_multiple: Não há múltiplo de {step} mm entre {least} e {most} mm. Mude [step], [min_side] ou [max_side].
  too_many_candidates: Um passo de {step} mm gera tamanhos demais. Aumente [step], reduza [max_side] ou informe um lado.
  seat_too_small: A base de apoio deixa {value} mm para {key:key}, e o lado mínimo é {least} mm. Aumente-a ou reduza [min_side].
  too_few_types: Estes apoios precisam de pelo menos {fewest} tipos. Aumente [max_types].
  no_grouping_found: A busca não achou solução com {most} tipos, mas sim com {fewest}. Aumente [max_types].
  only_alike_share: Só compartilham um tipo os apoios com o mesmo produto, elastômero, furos e dimensões fixas.
  within_criteria: Isso respeitando {rules:key}.
  nothing_to_group: "Não há o que agrupar: são precisos apoios sem tipo, com uma dimensão em auto e um tamanho que atenda."
  kept_need_more: Mantendo os aparelhos anteriores, são precisos {count} e não {most}. Aumente [max_types] ou não mantenha os anteriores.
  # The superseded submission
  superseded_not_found: Não é possível ler o documento substituído {file}. Recoloque-o ou escolha-o novamente.
  single_note: "{file} é um só memorial. Escolha o documento completo."
  record_damaged: O arquivo está danificado ou foi alterado. Use-o como o programa o gravou.
  not_a_record: Este arquivo não é deste programa. Escolha um documento feito com ele.
  carries_no_trace: "Este PDF não traz os dados do cálculo: é de outro programa, ou foi impresso ou mesclado. Escolha o original."
  needs_password: O PDF pede senha. Use uma cópia sem senha.
  record_too_large: O arquivo supera o limite de {most} MB.
  was_not_found: O documento substituído não tem {was}, então {name} conta como novo.
  other_number: O documento substituído tem o número de projeto {number}, então nenhum aparelho é mantido.
  other_name: O documento substituído tem o nome de projeto {name}. Confira se é desta obra.
  one_number: Entre este projeto e o documento substituído, só um tem número. Confira se é desta obra.
  # The build
  no_output_folder: O nome do arquivo não serve para a pasta dos documentos. Renomeie-o.
  folder_taken: A pasta {folder} contém os documentos de {owner}. Renomeie um dos dois projetos.
  not_rendered: Não foi possível gerar o documento ({kind}).
  workers_failed: A geração foi interrompida. Feche outros programas se faltar memória e tente novamente.
  revision_kept: A revisão anterior foi guardada como {copy}.
  # A table: its file and its sheets
  unreadable_workbook: A planilha está danificada, protegida ou é de outro tipo. Salve-a de novo como .xlsx ou .ods, sem senha.
  workbook_too_large: Descompactada, a planilha passa de {most} MB. Deixe nela só a tabela.
  too_many_rows: A planilha tem mais de {most} linhas. Divida-a.
  too_many_cells: A planilha tem mais de {most} células. Divida-a.
  invalid_csv: Esta linha não é CSV válido. Confira as aspas.
  stray_quote: Aspas soltas uniram duas linhas nesta célula. Remova-as.
  field_count: Esta linha tem {value} campos e o cabeçalho {wanted}. Procure uma vírgula decimal ou um campo vazio que falte.
  no_such_sheet: "{file} não tem uma folha visível {sheet} com conteúdo. Escolha outra."
  hidden_sheet: A folha {sheet} está oculta e foi omitida.
  sheet_left_out: A folha {sheet} tem outros cabeçalhos e foi omitida.
  actions_by_file_and_sheet: Tanto os arquivos como as folhas nomeiam a ação. Mantenha só uma das duas formas.
  action_named_twice: O arquivo ou a folha nomeia a ação, e a coluna {column:key} também. Mantenha só um.
  absent_from_file: "{action} não tem linha para {names}. Ali conta como ausente."
  empty_table: Nenhum apoio tem valores sob este cabeçalho. Preencha a tabela ou omita-a.
  no_supports: A planilha não tem apoios. Ela precisa de uma linha de cabeçalhos, com linhas de valores abaixo.
  # A table: its headings
  no_header: Falta o cabeçalho. Acrescente uma linha de cabeçalhos acima dos valores.
  headings_not_ours: "Nem todos os cabeçalhos são reconhecidos: {found}. Importe a planilha e escolha o que é cada coluna."
  heading_not_found: "{file} não tem o cabeçalho {heading} junto aos outros. Importe-o de novo e escolha o que é cada coluna."
  heading_not_on_sheet: "{cause} Ocorre na folha {sheet}: dê a todas os mesmos cabeçalhos ou escolha as folhas a ler."
  no_such_heading: A planilha não tem o cabeçalho {heading}.
  no_such_column: Nenhuma coluna é lida como {column:key}. Escolha uma, ou remova sua unidade e seu sinal.
  unknown_column: A coluna {heading} não é reconhecida. Escolha o que ela é na importação, ou omita-a.
  missing_id_column: Escolha a coluna com o nome do apoio.
  repeats: "{name} repete {other}. Mantenha só um."
  repeats_column: Repete a coluna {letters}. Mantenha só uma.
  heading_twice: "{heading} encabeça as colunas {columns}. Dê a cada uma seu cabeçalho."
  column_twice: A coluna {heading} foi escolhida para dois dados. Mantenha só um.
  support_and_case: "{heading} contém um apoio e seu caso de carga, como {example}. Escolha-a também para a ação ou o caso de carga."
  column_left_out: "A coluna {heading} foi omitida, por causa do #."
  empty_column: A coluna {heading} não tem valores.
  no_heading: "{typed} não tem cabeçalho. Dê nome à coluna ou esvazie-a."
  values_above_header: Esta linha de valores está acima do cabeçalho. Suba o cabeçalho, ou apague a linha se for um título.
  title_rows: "Linhas acima do cabeçalho tomadas como título: {count}, a partir de {first}."
  header_repeated: Esta linha repete o cabeçalho e foi omitida.
  other_header: Esta linha tem outros cabeçalhos ou unidades. Ponha sua tabela em outra folha ou termine a importação antes dela.
  row_is_heading: "{heading} foi tomado como um título, e sua linha foi omitida."
  # A table: its units and signs
  unknown_unit: "{unit} não é uma unidade. Informe uma como kN, tf ou mm."
  column_unit: A planilha dá {column:key} em {stated}, não em {unit}. Corrija a unidade na importação.
  unit_from_title: A coluna é lida em {unit}, como diz o título {heading}. Se isso não for uma unidade, ponha uma no cabeçalho da coluna.
  unit_read_as: A planilha dá {column:key} em {stated}, lido como {unit}.
  two_units: O cabeçalho diz {stated} e esta linha {unit}. Mantenha uma só unidade.
  heading_scales: O cabeçalho {heading} aplica uma escala aos números. Exporte-os em uma unidade simples, como kN.
  permanent_loads_lift: As cargas permanentes levantam todos os apoios. Se na planilha a compressão é negativa, marque isso na importação.
  every_load_lifts: Todas as cargas levantam seu apoio. {cure}
  tick_negative: Se na planilha a compressão é negativa, marque isso na importação.
  untick_negative: Na importação, desmarque a compressão negativa.
  # A table: its cells
  format_unit_unknown: A célula mostra {typed}, e {unit} não é uma unidade conhecida. Mostre uma como kN, ou nenhuma.
  format_scales: A célula mostra {typed}, que é seu número em escala. Dê a ela o formato Geral.
  format_other_unit: A célula mostra {typed}, mas a coluna está em {unit}. Iguale as duas.
  unreadable_format: O formato da célula deixa seu número em dúvida. Dê a ela o formato Geral.
  conditional_format: Uma formatação condicional pode mostrar aqui outro número ou unidade. Remova-a.
  formula_without_value: Esta fórmula não tem valor salvo. Abra a planilha, recalcule-a e salve-a.
  stale_formulas: As fórmulas em {cells} podem estar desatualizadas. Abra a planilha, recalcule-a e salve-a.
  cell_is_date: A célula contém uma data. Formate-a como número ou texto e digite de novo.
  cell_error: A célula contém o erro {typed}. Corrija a fórmula.
  struck_text: Lido como {typed}, sem o tachado {dropped}.
  # A table: its rows
  row_still_read: Esta linha {why}, e ainda assim é lida. Apague-a para omiti-la.
  row_is_struck: tem células tachadas
  row_starts_with: começa com {mark}
  row_without_id: Esta linha não nomeia um apoio. Preencha-o ou marque [fill_down] na importação.
  row_without_action: "{key:reaction} pertence a uma ação, e esta linha não nomeia nenhuma. Preencha-a."
  action_twice: A ação {action} aparece duas vezes, a primeira na linha {line}. Mantenha só uma.
  id_elsewhere: Este apoio também está em “{other}”. Mantenha-o em uma folha ou dê a cada um seu nome.
  second_title: "{typed} foi omitido, pois a linha {line} já dá este dado."
  rows_disagree: "{typed} não corresponde a {value} da linha {line}. Iguale-os ou dê a esta linha seu próprio apoio."
  fixing_cells: Este apoio tem também outras células de fixação. Esvazie aquelas ou esta.
  no_slash: "{typed} não tem / entre o apoio e seu caso de carga. Corrija ou termine a importação nesta linha."
  totals: "Linhas omitidas como totais ou extremos: {count}, a partir de {first}."
  sub_totals: "{first} foi tomado como subtotal. As linhas {rows} foram omitidas."
  rows_after_end: "Linhas omitidas após o fim da tabela: {count}, a partir de {first}."
  end_drops_supports: Todas as linhas de {names} ficam após o fim da tabela. Nada é verificado para eles.
  support_in_foot: Pode ser a linha de um apoio, mas está entre os totais a partir da linha {start}. Suba-a ou termine a importação naquela linha.
  no_end_row: Nenhuma linha contém {wanted}, onde a importação deve terminar. Corrija ou apague isso.
  no_row_with: Nenhuma linha tem {wanted} sob {heading}. Corrija a seleção de linhas.
  almost_kept: "{typed} é quase {kept}, que está na seleção. Escreva-os da mesma forma."
  filter_twice: A seleção de linhas cita duas vezes uma coluna. Mantenha só uma.
  blank_in_filter: "Estas linhas estão vazias na coluna da seleção e foram omitidas: {rows}."
  rows_left_out: "Linhas omitidas {why}: {count}."
  outside_selection: fora da seleção
  marked_as_combinations: por serem combinações, marcadas com (C)
  all_rows_of: São todas as linhas de {names}, para os quais nada é verificado.
  superseded_in_output: A geração sobrescreveria o documento substituído. Copie-o para fora da pasta de saída e escolha a cópia.
  same_revision: O documento substituído tem a mesma revisão que este projeto. Altere a revisão.
  cannot_write: "Não é possível alterar {file}. {cure}"
  close_the_file: "Feche o programa em que ele estiver aberto, verifique as permissões da pasta e tente novamente."
  free_space: Libere espaço no disco e tente novamente.
  clear_the_way: Mova o arquivo ou a pasta que está no caminho e tente novamente.

cures:
  no_rotation: Preencha {subject:key}; pode ser 0.
  missing_rotation: Dê a {actions} uma rotação ou uma flecha, ou ao elemento sua [EI]; a rotação pode ser 0.
  no_movement: Preencha {subject:key}, ou outro deslocamento ou força horizontal; pode ser 0.
  nothing_moves: Adicione uma retração ou uma temperatura, com seu deslocamento, ou com seu encurtamento ou resfriamento e o vão; serve um deslocamento 0 em qualquer ação.
  one_way_temperature: Dê a {actions} [reactions.cooling] e [reactions.warming], ou adicione uma temperatura que mova no outro sentido; pode ser 0.
  no_later_permanent: Limite {actions} ao elemento isolado, e informe o que ele suporta como ação do tipo [kinds.permanent]; pode ser 0 kN.
  no_camber_growth: Informe o aumento da contraflecha como [reactions.alpha] de uma retração, negativa se ela cresce; pode ser 0.
  opposed_rotations: Dê ao elemento isolado o tipo [kinds.self-weight], à contraflecha [kinds.prestress] e ao que vem depois [kinds.permanent].
  restraint_not_determined: Dê a {actions} a [reactions.H] da análise do pórtico; pode ser 0.
  no_force_on_fixing: Informe a força na fixação em {subject:key}; pode ser 0.
  no_uplift_given: Preencha [T_Ed]; pode ser 0.
  may_lift: Preencha [T_Ed]; pode ser 0.
  share_from_defaults: "Preencha [share] no apoio ou no seu tipo: 1 se o elemento for fixo na outra extremidade."
  low_share: Se o elemento é fixo aqui, informe isso em [inputs.fixing] e apague [share]; senão, informe 0,5 ou mais.
  holes_not_placed: Preencha [hole_spacing_b] ou [hole_spacing_a]; com quatro furos, os dois.
  not_in_every_case: Preencha {subject:key} em todos os casos de carga; pode ser 0.
  no_short_term_load: Preencha {subject:key}; pode ser 0.
  no_installation_error: Preencha o critério [alpha_0]; 0 indica que a rotação já o inclui.
  force_below_displacement: Informe uma força externa em [H_ext], que é somada. [H_Ed] é a força total e pode ficar vazia.
  force_governs_displacement: Informe o deslocamento que corresponde a [H_Ed], ou uma força externa em [H_ext].
  keep_hole_edge: Preencha o espaçamento dos furos ou [hole_edge].
  no_concrete_class: Preencha [concrete] da base de apoio, por exemplo C30.
  tiny_value: Confira a unidade de {subject:key} ou dos dados de que resulta; ou digite 0.
  barely_loaded: Confira a unidade da carga ou escolha um aparelho menor.
  slender_plan: Confira as unidades dos lados ou defina o aparelho em faixa.
  no_cover: Dê ao critério {subject:key} um valor maior que 0.
  least_above_permanent: Informe uma carga mínima que não supere a permanente.
  least_above_characteristic: Informe uma [F_min] que não supere a [F_Ek].
  no_horizontal_resistance: Preencha [H_Rd].
  no_tension_resistance: Preencha [T_Rd].
  beyond_tables: Escolha lados que constem das tabelas do fabricante.
  allowances_across: Reduza [b] ou aumente [t].
  s70_large_holes: Aumente o aparelho, ou informe menos furos ou furos menores.
  hole_near_edge: Aumente o aparelho ou reduza o espaçamento dos furos; sem espaçamento, aumente [hole_edge] pelo menos até a espessura.
  holes_close: Aumente o espaçamento dos furos ou reduza [t].
  not_static: Use um aparelho fretado, por exemplo pela EN 1337-3, ou peça ao fabricante que confirme este para {actions}.
  acts_once: Para que seja verificado, informe o deslocamento em [u] e apague [u_once].
  charts_with_sizing: Informe a rigidez por espessura nos critérios, ou digite o tamanho escolhido com suas leituras do gráfico.
  slides_on_displaced_area: Aumente o aparelho ou defina o critério [stress_area] como [choices.displaced].
  long_term_shear: Escolha um aparelho mais espesso ou restaure o critério [shear_limit_permanent].
  outer_plates: Aumente [t_plate] ou reduza [cover_top].
  too_stiff_to_rotate: Escolha um aparelho mais curto ou mais espesso, ou [methods.aashto-b.short], que verifica a rotação.
  to_be_anchored: Defina [anchored] como [choices.no] para verificar o aparelho sem ancoragem.
  concrete_not_checked: Verifique o concreto à parte e apague [concrete].
  near_edge: Aumente {subject:key} para 20 mm ou mais.
  unloaded: Informe a carga mínima real, ou diga em [inputs.fixing] como o aparelho é mantido no lugar.
  reserve_not_kept: Amplie os critérios de dimensionamento ou a base de apoio, ou aumente [max_utilisation].
  loosened: Apague {subject:key}, a menos que o escritório queira se afastar do valor padrão.
  unfactored_deformations: Apague o critério [deformations], a menos que o escritório queira se afastar do valor padrão.
  reconstruction: Escolha EN 1337-3, ou compare as regras com o catálogo da NEOPREX e registre sua confirmação na etapa [basis].
  plain_pad_unconfirmed: Compare as regras com a EN 1337-3, 5.4, e registre sua confirmação na etapa [basis].
  rotation_under_least_load: Escolha um aparelho mais espesso, informe a carga baixa como um caso de carga próprio, ou informe reações por ação.
  slides_without_short_term_load: Aumente o aparelho, ou informe [H_q] em um caso de carga com a [N_q] e a [N_min] concomitantes.
  keep_least_load: Preencha [F_min].

labels:
  basis: Bases
  types: Tipos
  fill_down: Um nome em branco é o da linha de cima
  decimal_mark: Separador decimal
  id: Apoio
  action: Ação
  case: Caso de carga
  name: Nome
  source: Fonte
  by: Confirmado por
  stress: Tensão
  min_layers: Mínimo de camadas
  max_layers: Máximo de camadas

joints:
  and: e
  or: ou

places:
  sheet: folha “{name}”
  row: linha {number}
  line: linha {number}
