# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

learn-title = Comment marche The Square Game
learn-introduction = D’un simple saut à une question encore sans réponse. Chaque étape a une idée, et une figure à toucher.
learn-contents = Étapes
learn-position = Étape { $number } sur { $count }
learn-contents-answered = { $title } : réponse trouvée
learn-right = Exact.
learn-wrong = Pas tout à fait.
learn-graded = Seule une bonne réponse du premier coup vaut trois étoiles.
learn-sources = Sources
learn-source-paper = Le jeu et la recherche de paires maximales, par { $author } :
learn-source-code = Le code et les données de cet article :
learn-source-counts = Dénombrement des paires linéaires maximales :
learn-to-play = Jouer les niveaux
learn-to-explore = Explorer une paire
learn-step-jump = Le saut
    .text =
        Chaque case porte une <b>étiquette</b> de deux nombres. Celui du haut désigne une ligne, celui du bas une colonne. À leur croisement se trouve la case suivante.
        Choisis un départ et continue de sauter. Tôt ou tard tu reviens au début, et ton chemin est une <b>boucle</b>.
    .question = Tu es ligne 2, colonne 3 de cette grille. Où arrives-tu ?
    .a = Ligne 3, colonne 2
    .a-why = Cela ne fait qu’inverser ta position. Lis l’étiquette dans la case.
    .b = Ligne 4, colonne 4
    .b-why = La case ligne 2, colonne 3 indique 4, 4.
    .c = Ligne 1, colonne 4
    .c-why = C’est l’étiquette de la ligne 3, colonne 2. Compte d’abord la ligne.

learn-step-latin = Carrés latins
    .text =
        Regarde seulement les nombres du haut. Chacun apparaît exactement une fois par ligne et une fois par colonne, comme dans un sudoku terminé.
        Une telle grille est un <b>carré latin</b>. Les nombres du bas, cachés ici, en forment un second.
    .question = Une ligne d’un carré latin 4 × 4 commence par 3, 1, 4. Quel est le dernier nombre ?
    .a = 1
    .a-why = La ligne a déjà un 1, et rien ne doit se répéter.
    .b = N’importe lequel
    .b-why = Chaque nombre de 1 à 4 doit figurer une fois : il n’y a pas le choix.
    .c = 2
    .c-why = C’est le seul nombre qui manque encore à la ligne.

learn-step-orthogonal = Des carrés qui s’accordent
    .text =
        Superpose deux carrés latins, et chaque case reçoit son étiquette. Si une étiquette figure deux fois, deux cases mènent au même endroit, et depuis certains départs on ne revient jamais.
        Quand aucune étiquette ne se répète, les carrés sont <b>orthogonaux</b>. Une seule case mène à chaque case, donc tout chemin revient à son départ.
    .question = Sur une grille de carrés orthogonaux, combien de cases indiquent 2, 3 ?
    .a = Exactement une
    .a-why = Il y a autant de cases que d’étiquettes, et aucune ne se répète : chacune sert une fois.
    .b = Une par ligne
    .b-why = C’est vrai du 2 du haut, mais pas de l’étiquette entière.
    .c = Peut-être aucune
    .c-why = S’il manquait une étiquette, une autre devrait se répéter.

learn-step-automaton = Une règle qui glisse
    .text =
        Une toute petite machine sait fabriquer ces carrés. Elle travaille sur une suite de <b>bits</b>, valant 0 ou 1. Elle en regarde trois par une fenêtre, et écrit 1 si leur somme est impaire, 0 si elle est paire. Puis la fenêtre avance.
        Une petite règle, appliquée partout de la même façon, est un <b>automate cellulaire</b>. Appelons cette règle f.
    .question = Qu’écrit f pour la fenêtre 1 1 0 ?
    .a = 0
    .a-why = La somme vaut 2, qui est pair.
    .b = 1
    .b-why = Additionne : 1 + 1 + 0 font 2. Est-ce impair ?
    .c = 2
    .c-why = La somme vaut 2, mais la règle écrit seulement si elle est impaire.

learn-step-bits = Des nombres en bits
    .text =
        La machine ne connaît que les bits, et la grille a les nombres de 1 à 4. On écrit donc chaque nombre avec deux bits.
        Imagine deux interrupteurs. Pars de 1. Le premier ajoute 1, et le second ajoute 2.
    .question = Quel nombre s’écrit 0 1 ?
    .a = 1
    .a-why = Il s’écrit 0 0, avec les deux interrupteurs éteints.
    .b = 2
    .b-why = Il s’écrit 1 0. Ici, c’est le second interrupteur qui est allumé.
    .c = 3
    .c-why = Pars de 1, et le second interrupteur ajoute 2.

learn-step-square = Comment une règle remplit un carré
    .text =
        Prends une case. Écris en bits sa ligne, puis sa colonne. Cela fait une suite de quatre bits.
        Fais glisser f le long de la suite. La fenêtre y tient deux fois, il sort donc deux bits. Ils donnent le nombre du haut de la case.
    .question = La ligne 1 s’écrit 0 0, et la colonne 1 aussi. Quel est le nombre du haut de cette case ?
    .a = 0
    .a-why = La règle écrit 0 0, ce qui donne le nombre 1.
    .b = 1
    .b-why = Les deux fenêtres contiennent 0 0 0, donc la règle écrit 0 0, ce qui donne 1.
    .c = 4
    .c-why = Il s’écrit 1 1, et aucune fenêtre n’a ici de somme impaire.

learn-step-ends = Les deux bouts comptent
    .text =
        Une règle n’a pas à additionner les trois bits, tant qu’elle n’écrit que pair ou impair, de sorte que 1 + 1 = 0. Mais si elle ignore le premier bit de la fenêtre, elle confond certaines lignes. Si elle ignore le dernier, elle confond certaines colonnes. Dans les deux cas, des nombres se répètent.
        Le carré est latin quand changer seulement le premier bit, ou seulement le dernier, change toujours ce qu’écrit la règle. Une telle règle est dite <b>bipermutive</b>.
    .question = Laquelle de ces règles remplit un carré latin ?
    .a = Premier plus milieu
    .a-why = Elle ignore le dernier bit, donc des nombres se répètent dans une ligne.
    .b = Milieu plus dernier
    .b-why = Elle ignore le premier bit, donc des nombres se répètent dans une colonne.
    .c = Premier plus dernier
    .c-why = Les deux bouts comptent. Le bit du milieu peut être omis.

learn-step-pair = Une seconde règle
    .text =
        La règle qui n’additionne que le premier et le dernier bit remplit aussi un carré latin. Appelle-la g, et laisse-la écrire les nombres du bas.
        La <b>paire</b> de règles f et g écrit alors toutes les étiquettes. C’est exactement la grille de la première étape.
    .question = Et si f écrivait aussi les nombres du bas ?
    .a = Des étiquettes se répéteraient
    .a-why = Le haut et le bas seraient égaux partout : quatre étiquettes seulement pour 16 cases.
    .b = Cela marcherait aussi
    .b-why = Le haut et le bas seraient toujours égaux. Combien d’étiquettes différentes cela fait-il ?
    .c = Les carrés ne seraient pas latins
    .c-why = Chacun resterait latin. Le problème est leur accord.

learn-step-cycles = Le meilleur score
    .text =
        Les sauts découpent une grille en boucles, aussi appelées <b>cycles</b>. Ici, chacune a sa lettre. Le <b>score</b> d’une grille est la longueur de sa plus longue boucle. Une boucle pourrait-elle visiter toutes les cases ?
        Pas avec des règles qui additionnent des bits. La ligne 1 et la colonne 1 ne s’écrivent qu’avec des zéros, dont la somme est zéro. Ce coin mène donc à lui-même.
        Les autres règles sur les bits ne font pas mieux, mais la preuve est plus longue. Le meilleur score est toutes les cases sauf une, et une paire qui l’atteint est <b>maximale</b>.
    .question = Plus de bits donnent de plus grandes grilles. Quel est le meilleur score en 8 × 8 ?
    .a = 64
    .a-why = Ce serait une seule boucle, or au moins une case reste toujours à l’écart.
    .b = 63
    .b-why = Une boucle prend 63 cases, et la dernière mène à elle-même.
    .c = 32
    .c-why = Il y a au moins deux boucles, mais pas forcément de même taille.

learn-step-symbols = D’autres symboles que 0 et 1
    .text =
        Mettons dans la suite les <b>symboles</b> 0, 1 et 2. Ils représentent les nombres 1, 2 et 3 : il faut un symbole pour la ligne, un pour la colonne, et la fenêtre couvre les deux.
        La règle f additionne le symbole de la ligne et celui de la colonne. La règle g additionne celui de la ligne et deux fois celui de la colonne. Si la somme est trop grande, garde le reste de sa division par 3. Avec cinq symboles, les mêmes règles divisent par 5.
    .question = Sur la grille 3 × 3, qu’écrit f pour les symboles 2 et 2 ?
    .a = 4
    .a-why = Il n’y a pas de symbole 4. Divise par 3, et garde le reste.
    .b = 0
    .b-why = C’est ce qu’écrit g : 2 + 2 × 2 font 6, reste 0.
    .c = 1
    .c-why = 2 + 2 font 4, et la division par 3 laisse 1.

learn-step-perfect = Grilles parfaites
    .text =
        Ces sommes laissent encore le coin à l’écart. Mais une règle n’est pas forcément une somme. Ce peut être n’importe quelle liste de ce qu’il faut écrire pour chaque fenêtre, tant que les deux carrés sont latins et orthogonaux.
        Avec trois ou cinq symboles, quelques paires donnent une grille <b>parfaite</b> : une seule boucle par toutes les cases. Essaie aussi la 9 × 9, où chaque ligne s’écrit avec deux des symboles 0, 1 et 2.
    .question = Une boucle peut-elle visiter les 81 cases d’une grille 9 × 9 ?
    .a = Non, 80 au plus
    .a-why = Cette limite vaut pour les grilles faites de bits. Regarde la 9 × 9 de la figure.
    .b = Oui, sur certaines grilles
    .b-why = Celle de la figure y arrive, et elle est faite de trois symboles.
    .c = Oui, sur toutes
    .c-why = Les grilles parfaites sont rares. La plupart ont plusieurs boucles.

learn-step-wider = Une fenêtre plus large
    .text =
        Revenons aux bits. Ajoute un troisième interrupteur, qui vaut 4 : trois bits écrivent les nombres de 1 à 8.
        Une ligne et une colonne font maintenant une suite de six bits. Une fenêtre de quatre y tient trois fois, il sort donc trois bits, qui donnent de nouveau un nombre. Notre nouvelle f additionne les deux bouts de sa fenêtre.
    .question = Quel nombre s’écrit 1 0 1 ?
    .a = 5
    .a-why = Les interrupteurs ajoutent 1 et 4, mais on part de 1.
    .b = 6
    .b-why = Pars de 1, ajoute 1 pour le premier interrupteur, et 4 pour le troisième.
    .c = 3
    .c-why = Le troisième interrupteur vaut 4, pas 1.

learn-step-polynomials = Des règles comme polynômes
    .text =
        Une règle qui ne fait qu’additionner certains de ses bits est dite <b>linéaire</b>. Pour la décrire, il suffit de citer les places qu’elle additionne.
        Nomme les places de la fenêtre 1, X, X² et X³. La règle qui additionne les deux bouts est alors 1 + X³, un <b>polynôme</b>. Le X ne désigne jamais un nombre. Il veut dire « une place plus loin ».
    .question = Quel polynôme additionne les premier, deuxième et quatrième bits ?
    .a = 1 + X + X³
    .a-why = Les première, deuxième et quatrième places se nomment 1, X et X³.
    .b = X + X² + X⁴
    .b-why = La première place se nomme 1, pas X : chaque exposant vaut un de moins.
    .c = 1 + X² + X³
    .c-why = X² est la troisième place, et cette règle additionne la deuxième.

learn-step-factors = Aucun facteur commun
    .text =
        Ces polynômes se multiplient comme en classe, sauf que deux termes égaux s’annulent, comme deux bits égaux font 0. Développé, (1 + X)(1 + X + X²) donne 1 + X + X² + X + X² + X³, et il reste 1 + X³. Donc 1 + X est un <b>facteur</b> de 1 + X³.
        Étonnamment, les facteurs disent quelles paires s’accordent, sans dessiner de grille. Deux règles linéaires qui utilisent chacune les deux bouts sont orthogonales exactement quand elles n’ont aucun facteur commun.
    .question = 1 + X est un facteur de f et de g. Qu’en déduire sur leur grille ?
    .a = Elle est maximale
    .a-why = Une paire maximale doit d’abord être orthogonale. Essaie une telle paire dans la figure.
    .b = Des étiquettes se répètent
    .b-why = Un facteur commun signifie que les carrés ne sont pas orthogonaux.
    .c = Elle n’est pas latine
    .c-why = Chaque carré est latin à lui seul. Le problème est leur accord.

learn-step-pattern = Un raccourci à travers les sauts
    .text =
        Reviens à la grille 4 × 4. Écris en quatre bits la ligne et la colonne d’une case. Dessous, écris la case située un saut plus loin. Ajoute chaque bit à celui du dessous : impair donne 1, pair donne 0.
        Tu viens d’écrire la case située quatre sauts plus loin. Cela marche depuis tout départ. Chaque paire de règles linéaires a un tel raccourci.
    .question = Une case s’écrit 1 0 0 0, et la suivante 1 0 1 0. Laquelle est quatre sauts plus loin ?
    .a = 0 0 1 0
    .a-why = Les premiers bits font 0, et seuls les troisièmes ont une somme impaire.
    .b = 1 0 1 0
    .b-why = Pour les premiers bits, 1 + 1 est pair : écris 0.
    .c = Il faut sauter pour savoir
    .c-why = Le raccourci le dit. Additionne les deux suites, bit à bit.

learn-step-primitive = Trouver des paires maximales par l’algèbre
    .text =
        Note 1 le départ, J la case un saut plus loin, J² celle à deux sauts, et ainsi de suite. Le raccourci dit J⁴ = 1 + J.
        Chaque saut de plus augmente tous les exposants de un : J⁵ = J + J², puis J⁶ = J² + J³, puis J⁷ = J³ + J⁴. Avec le raccourci, cela fait 1 + J + J³. Les termes égaux s’annulent. Quand il ne reste que 1 à droite, tu es de retour.
        Ici, il faut 15 sauts, donc la paire est maximale. Un tel raccourci est dit <b>primitif</b>. Élever au carré mène d’un coup à J⁸, J¹⁶, J³² et au-delà : le test marche sur des grilles bien trop grandes pour être parcourues.
    .question = Sur une grille 8 × 8, il reste 1 à droite pour la première fois après 21 sauts. La paire est-elle maximale ?
    .a = Oui, on est revenu
    .a-why = On revient toujours. Ce qui compte, c’est le temps que cela prend.
    .b = Il faut parcourir pour savoir
    .b-why = Les puissances le disent déjà : la plus longue boucle a 21 cases.
    .c = Non
    .c-why = Sa plus longue boucle a 21 cases, et une paire maximale en aurait 63.

learn-step-cryptography = Ce qui intéresse les cryptographes
    .text =
        Note les étiquettes au fil des sauts, comme les lignes d’un texte. Elles semblent aléatoires, jusqu’à ce que la boucle se ferme et qu’elles se répètent. Les <b>chiffrements</b>, ces recettes pour brouiller les messages, ont besoin de telles suites, et les répétitions trahissent les secrets. Les longues boucles valent donc mieux.
        Sauter ne suffit pas à chiffrer sûrement, car une étiquette révèle toutes les suivantes. Les règles linéaires sont les plus faciles à attaquer. Et pour les autres, personne ne sait encore reconnaître une paire maximale sans la parcourir.
    .question = La plus longue boucle possible fait-elle de la suite un secret sûr ?
    .a = Oui, elle ne se répète jamais
    .a-why = Elle se répète tard, mais qui voit une étiquette peut calculer la suivante.
    .b = Non, cela ne suffit pas
    .b-why = Une suite sûre doit aussi surprendre celui qui en a vu une partie.
    .c = Seulement sur de grandes grilles
    .c-why = La taille n’aide pas : chaque étiquette désigne toujours la case suivante.

learn-board = La grille de la figure
learn-show = Afficher
learn-jump = Sauter
learn-next-jump = Cette case indique { $row }, { $column }. La suivante est donc ligne { $row }, colonne { $column }.
learn-home = { $count ->
    [one] Déjà de retour : cette case mène à elle-même. Touche un autre départ.
   *[other] De retour, après { $count } cases. Touche un autre départ.
}
learn-latin = Latin
learn-not-latin = Pas latin
learn-once-each = Le { $number } figure une fois par ligne et par colonne. Touche un autre nombre.
learn-twice = Le { $number } figure plusieurs fois dans une ligne. Touche un autre nombre.
learn-stack = Les superposer
learn-unstack = Les séparer
learn-apart = Deux carrés latins : celui des nombres du haut, et celui des nombres du bas.
learn-orthogonal = Orthogonaux
learn-not-orthogonal = Non orthogonaux
learn-label-count = { $count ->
    [one] Une seule case indique { $row }, { $column }. Touches-en une autre.
   *[other] { $count } cases indiquent { $row }, { $column }, donc leurs chemins se rejoignent.
}
learn-slide = Faire glisser la fenêtre
learn-bit = Le bit { $place } vaut { $value }. Le changer
learn-odd = { $sum } est impair, donc f écrit 1. Touche un bit pour le changer.
learn-even = { $sum } est pair, donc f écrit 0. Touche un bit pour le changer.
learn-spelling = Pars de 1, ajoute { $first }, ajoute { $second } : cela fait { $number }. Touche un interrupteur.
learn-row = ligne { $number }
learn-column = colonne { $number }
learn-writes = { $rule } écrit { $symbols }, ce qui donne { $number }.
learn-tap-cell = Touche une autre case.
learn-first = Premier
learn-middle = Milieu
learn-last = Dernier
learn-added = Les bits que la règle additionne
learn-skips-first = La règle ignore le premier bit, donc des nombres se répètent dans une colonne.
learn-skips-last = La règle ignore le dernier bit, donc des nombres se répètent dans une ligne.
learn-both-ends = Les deux bouts comptent, et le carré est latin.
learn-another-board = Une autre grille
learn-loops = { $count } boucles. La plus longue visite { $longest } des { $cells } cases.
learn-perfect = Une seule boucle visite les { $cells } cases.
learn-open-out = L’ouvrir en anneau
learn-fold-back = Revenir à la grille
learn-as-polynomial = Cette règle est { $polynomial }. Les bouts restent allumés. Change X ou X².
learn-shared-factor = f = { $f } et g = { $g }. Elles partagent { $factor }, donc des étiquettes se répètent.
learn-no-shared-factor = f = { $f } et g = { $g }. Aucun facteur commun, et aucune étiquette ne se répète.
learn-start = le départ
learn-one-on = à 1 saut
learn-four-on = à 4 sauts
learn-pattern = La somme donne ligne { $row }, colonne { $column }, où arrive le quatrième saut. Touche un autre départ.
learn-maximal = Maximale
learn-not-maximal = Non maximale
learn-shortcut = Le raccourci de cette grille est { $equation }.
learn-powers-home = Il ne reste que 1 : de retour après { $count } sauts, sur une grille de { $cells } cases.
learn-short-loop = Boucle courte
learn-long-loop = Boucle longue
learn-stream = Les étiquettes de { $count } sauts, dans l’ordre
learn-repeats = Les étiquettes se répètent après { $count } sauts. Celles qui sont entourées sont identiques.
