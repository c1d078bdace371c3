/** Words that mean the same, in the notation of template.ts. A rule refers to an entry as `<name>`. */
export const synonyms = {
  a: "a|an",
  and: "[,] (and|but|yet|as well as)",
  or: "[,] (or|nor|and/or)|'|'",
  each: "each|every|all|any|(each|all|every one|each one) of",
  the: "the|its|their|this|these",

  // Keywords
  must: "must|shall|(has|have|need~) to|(is|are) required to",
  should: "should|ought to|(is|are) recommended to",
  may: "may|can",
  required: "required|mandatory|compulsory|obligatory",
  allowed: "allowed|permitted|valid|accepted|acceptable|permissible|legal|supported|possible",
  forbidden:
    "forbidden|prohibited|disallowed|invalid|illegal|rejected|banned|an error|(not|never) (allowed|permitted|valid|accepted|acceptable|permissible)",
  discouraged: "discouraged|not recommended",
  author: "you|[a|an|the] [document] (author~|writer~|publisher~|producer~)|[a|the] document~",

  // Verbs
  be: "be|is|are|being|(has|have) been|remain~|stay~",
  written:
    "expressed|written|formatted|encoded|given|specified|provided|supplied|represented|spelled|spelt|stated",
  have: "have|has|having|contain~|include~|hold~|carry~|list~|comprise~|use~|define~|specify~|provide~|declare~|name~",
  consist:
    "[only] consist~ [only|solely|entirely|exclusively] of|[only] <be> (composed|made [up]|comprised|formed) [only|solely|entirely|exclusively] (of|from|by)|<be> written [only] (with|using|in)",
  only: "only|solely|exclusively|nothing but|just",
  conform:
    "conform~ (to|with)|follow~|match~|satisfy~|adhere~ to|comply~ with|respect~|obey~|<be> matched by|<be> <written> (according to|per)|<be> valid (against|under|according to|per)|validate~ against",
  start: "(start~|begin~|commence~|open~) (with|by|in)|[<be>] (prefixed|preceded) (with|by)",
  end: "(end~|finish~|terminate~) (with|in|by)|[<be>] (suffixed|terminated) (with|by)",
  lie: "extend~|drop~|rise~|be kept|lie~|lying|fall~|go|range~|run~",
  supply: "provide~|specify~|set~|supply~|give~|include~|use~|define~|list~|declare~|fill~ in|pass~|choose~",
  omit: "omit~|leave~ out",
  appear: "appear~|exist~|occur~",
  present:
    "present|provided|specified|set|given|supplied|included|defined|used|declared|listed|filled [in]|populated|furnished|stated|in use",
  absent: "absent|omitted|missing|unset|unspecified|undefined|left (out|unset)",
  together: "together|simultaneously|jointly|at once|(at|in) [the] same time|in combination",
  alongside:
    "[<together>] with|alongside|beside|in the same object as|in conjunction with|along with|at the same time as",
  notBoth: "[,|;|—] [but|and] (not|never) both|'(' [but] (not|never) both ')'",
  exclusive: "mutually exclusive|incompatible",

  // Comparisons
  numberWord:
    "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|thousand|million|billion",
  greater: "greater|more|larger|bigger|higher|longer|later|superior",
  less: "less|fewer|smaller|lower|shorter|earlier|inferior",
  above: "<greater> than|above|over|in excess of|past|beyond|'>'",
  below: "<less> than|below|under|'<'",
  atLeast:
    "at [the very] least|(no|not) <below>|<greater> [than] or equal [to]|equal [to] or <greater> than|at or above|[a] (minimum|min [.]) [of]|at [a] minimum|≥",
  atMost:
    "at [the very] most|(no|not) <above>|<less> [than] or equal [to]|equal [to] or <less> than|at or below|[a] (maximum|max [.]) [of]|at [a] maximum|up to [and including]|not exceeding|not to exceed|≤",
  orMore: "(or|and) (<greater>|above|over|up)|+|at least|[at] minimum|min",
  orLess: "(or|and) (<less>|below|under)|at most|[at] maximum|max",
  exactly: "exactly|precisely|only|just",
  range: "(in|within|inside) [the] [closed|inclusive|half open] (range|interval) [of]",
  inclusive:
    "[both|both ends|bounds|limits|endpoints|ends] (inclusive [of (both [ends|bounds|limits|endpoints]|[the] (bounds|limits|endpoints))]|inclusively|included)",
  excluded: "[both|both ends|bounds|limits|endpoints|ends] (exclusive|exclusively|excluded)",
  long: "(long|in length|in size|in total) [, including (spaces|whitespace)]",
  unique: "unique|distinct|different",
  duplicate: "duplicate|duplicated|repeated|identical|repeating|equal",

  // Nouns
  field: "field~|property~|member~|attribute~|key~|parameter~|option~|setting~",
  array: "array|list|sequence|collection",
  map: "map|mapping|dictionary",
  item: "item~|element~|entry~|member~|value~|component~",
  entry: "key~|property~|field~|[key [/] value] pair~",
  key: "key~|(key|member|property|field|entry|map) name~|(map|object|property) key~",
  character: "[unicode] (character~|char~|code point~|codepoint~)",
  regex: "regular expression|regex|regexp|[regex|regular expression] pattern",
  valid: "[syntactically] (valid|well formed|correct|legal)|(properly|correctly) (formatted|formed)",
  following: "the following|these|those|the",
  choices: "value~|option~|choice~|string~|literal~|constant~|keyword~|number~|integer~|list|set",
  oneOf:
    "([exactly|any] one of|among|[chosen|taken|drawn|selected] from|(limited|restricted) to) [[<following>] [<numberWord>] [<allowed>|reserved] [<choices>|word~|name~] [of|below]]",
  opening: "'['|'{'|'('",
  closing: "']'|'}'|')'",
  section: "(section|§) #",
  per: "[as] (defined|specified|described|given|set out) (in|by)|(formatted|written|encoded) (according to|as in|per)|[as] per|according to|in accordance with|conforming to|compliant with|following|as in|see",

  // Conditions
  if: "if|when|whenever|where|while|in case|in the (event|case) (that|where)|provided [that]|as long as|once",
  unless: "unless|except (if|when|where|while)",
  otherwise: "otherwise|[or] else|in (all|any) other case~|if not",

  /** Opens a sentence and adds nothing to it. */
  filler:
    "[please|just] note [that]|(keep|bear) in mind that|remember that|be aware that|important|in addition|additionally|furthermore|moreover|also|naturally|of course|in particular|specifically|constraint~|validation|optional [,] [but]|for this reason|as a result|consequently|thus|hence|currently|at present|(in|for) this (version|release|revision|edition) [of (the|this) (specification|format)]|in addition to the required fields",
} as const;
