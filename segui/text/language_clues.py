"""What gives a language away: its script, its letters and its commonest words."""

from __future__ import annotations

#: The languages of each script, the likeliest first, by the start of its letters' Unicode names.
SCRIPTS = {
    script: codes.split()
    for script, codes in {
        "GREEK": "el grc", "ARABIC": "ar fa ur ug sd ps", "HEBREW": "he", "ARMENIAN": "hy hyw",
        "DEVANAGARI": "hi mr ne kok", "BENGALI": "bn as bpy", "GURMUKHI": "pa", "GUJARATI": "gu",
        "ORIYA": "or", "TAMIL": "ta", "TELUGU": "te", "KANNADA": "kn", "MALAYALAM": "ml",
        "SINHALA": "si", "THAI": "th", "MYANMAR": "my shn", "GEORGIAN": "ka", "ETHIOPIC": "am ti",
        "HANGUL": "ko", "HIRAGANA": "ja", "CJK": "zh cmn yue hak ja",
    }.items()
}  # fmt: skip

#: The languages that are written in Cyrillic.
CYRILLIC = frozenset("ru uk be bg sr mk kk ky tt ba cv nog".split())

_SHARED = "абвгдежзклмнопрстуфхцчш"

#: The whole of a Cyrillic alphabet; the letters beyond a-z of a Latin one.
OWN_LETTERS = {
    "ru": _SHARED + "ёийщъыьэюя", "uk": _SHARED + "ґєиіїйщьюя", "be": _SHARED + "ёійўыьэюя",
    "bg": _SHARED + "ийщъьюяѝ", "sr": _SHARED + "иђјљњћџ", "mk": _SHARED + "иѓѕјљњќџѐѝ",
    "kk": _SHARED + "ёийщъыьэюяәғқңөұүһі",
    "en": "", "de": "äöüß", "fr": "àâæçéèêëîïôœùûü", "es": "áéíñóúü", "it": "àèéìòù",
    "pt": "áàâãçéêíóôõú", "nl": "éëï", "pl": "ąćęłńóśźż", "cs": "áčďéěíňóřšťúůýž",
    "sk": "áäčďéíĺľňóôŕšťúýž", "hr": "čćđšž", "sv": "åäö", "da": "åæø", "nb": "åæø", "fi": "äö",
    "tr": "çğıöşüâ", "ro": "ăâîșțşţ", "hu": "áéíóöőúüű", "id": "",
    "vi": "àáâãèéêìíòóôõùúýăđĩũơư" + "".join(map(chr, range(0x1EA1, 0x1EFA, 2))),
}  # fmt: skip

#: Spellings that set a language apart from its neighbours.
SPELLINGS = {
    "uk": "[бпвмфрзд]'[яюєї]|(нн|тт|лл|чч|жж)[яю]|[сцз]ьк|ць|ьо[гмдюв]|(ува|юва)[тлнв]|[аиу]тися"
    "|[аи]ти$|[^гкхжшчщн]ий$|[^н]ний$|[нвл]ими?$|[нвл]их$|ськ|[аиу]вся$|ймо$|[еи]мо$|^ви[^дн]",
    "ru": "[аяо]я$|[ои]е$|[яи]ть$|ии$|ия$|[сц]кий$|[аеиуяю]тся$|[аяу]ет$",
    "bg": "ъ[^еёюя]|(ата|ето|ият)$",
    "be": "ў|дз[еія]|цц",
}

#: In order of preference, where a text fits several.
COMMON_WORDS = {
    code: frozenset(words.split())
    for code, words in {
        "ru": "и в не на что с он она они я как это по но к из у за от так все же вы мы ты бы "
        "был была было его ее только или если уже нет да когда где вот меня мне еще очень для до "
        "а о б ж ли без над под при про со об во тут там один два три",
        "uk": "і в не на що з він вона вони я як це по але до у за від так все же ви ми ти би був "
        "була було його її або якщо вже ні коли де мене ще дуже для щоб та й чи цей ця цього зараз "
        "тепер будь ласка дякую треба може буде також тому хто який яка яке а о б ж без над "
        "при про тут там один два три",
        "be": "і ў не на што з ён яна яны я як гэта па але да у за ад так мы ты быў была",
        "bg": "и в не на че с той тя те аз като това по но от за да се е са ще съм който много",
        "sr": "и у не на да се је су од за са што као али то сам био није који",
        "mk": "и во не на да се е од за со што како но тоа сум ќе дека кој",
        "kk": "және бұл мен бір үшін деп да де бар жоқ ол біз сен",
        "en": "the of and to a in is it you that he was for on are with as i his they be at have "
        "this from or had by not but what we she her my me do no so an all will your there",
        "de": "der die das und ist ich nicht zu den ein eine es sie mit von auf für wir dem sich "
        "auch aber wie war sind im in an was so du er hat guten danke bitte haben heute",
        "fr": "le la les de des du et est un une je il elle que qui pas ne dans pour nous vous "
        "sur avec ce c'est au en a on à mais suis très bonjour merci oui",
        "es": "el la los las de del y es un una que no en por para con se su lo al como pero "
        "muy yo a me está más hola gracias buenos",
        "it": "il la lo le gli di del della e è un una che non in per con si sono ma come io "
        "a i mi ho questo molto ciao grazie buongiorno",
        "pt": "o a os as de do da dos e é um uma que não em no na para com se por eu mas "
        "muito você está obrigado",
        "nl": "de het een en van is ik niet dat die in op te met voor zijn je hij ze we maar "
        "ook er was aan wat heb",
        "pl": "i w nie na się z że to jest do jak co ale tak po od czy dla jestem bardzo a o",
        "cs": "a v se na je že to s z do jsem ale jak co tak pro by byl není jsou",
        "sk": "a v sa na je že to s z do som ale ako čo tak pre by bol nie sú",
        "hr": "i u je se na da su za od ne s sam ali to što kao bio koji nije",
        "sv": "och i att det som en på är av för med jag inte den har till ett om vi",
        "da": "og i at det som en på er af for med jeg ikke den har til et om vi hvad mig",
        "nb": "og i at det som en på er av for med jeg ikke den har til et om vi å hva meg",
        "fi": "ja on ei se että hän oli ovat minä mutta kun niin tämä olen mitä kanssa",
        "tr": "ve bir bu için ile ben çok ne değil var yok ama gibi daha da de merhaba",
        "ro": "și în de la un o este nu că pe cu pentru din sunt mai ce care",
        "hu": "a az és hogy nem egy is van ez de meg volt csak már én nagyon",
        "id": "yang dan di ini itu dengan untuk tidak dari saya ke akan ada adalah kami",
        "vi": "và của là có không tôi một những được trong người cho này",
    }.items()
}
