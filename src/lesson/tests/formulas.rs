//! LaTeX as people write it.

use super::*;

/// Its text, with each formula in ⟨ ⟩ and each class in [ ].
pub fn outline(nodes: &[Node]) -> String {
    let one = |node: &Node| match node {
        Node::Text(text) => text.replace('\u{2061}', "").replace('\u{a0}', "_"),
        Node::Element { tag: "math", children, .. } => format!("⟨{}⟩", outline(children)),
        Node::Element { tag, attributes, children } => {
            let value = |key| {
                attributes.iter().find(|(name, _)| *name == key).map(|(_, value)| value.as_str())
            };
            let class = value("class").filter(|class| {
                !["tied", "cell-", "thin-"].iter().any(|spacing| class.starts_with(spacing))
            });
            let mark = class
                .or(value("data-reveal").map(|_| "click"))
                .or((*tag == "img").then_some("img"));
            let end = if ["p", "li", "h3", "pre"].contains(tag) { "¶" } else { "" };
            format!(
                "{}{}{end}",
                mark.map_or(String::new(), |mark| format!("[{mark}]")),
                outline(children)
            )
        }
    };
    nodes.iter().map(one).collect()
}

fn shown(body: &str) -> String {
    outline(&page("example=burst", body).unwrap().text).trim().trim_end_matches('¶').to_owned()
}

#[test]
fn a_formula_keeps_its_meaning() {
    for (latex, expected) in [
        (r"\textsc{Enum} \mbox{if} \text{\#P}", "[small-caps]Enumif#P"),
        (r"{n \choose k} \in \R \mathcal{B} \mathsf{P}", "(nk)∈ℝℬ𝖯"),
        (r"\boxed{d} \cancel{x}", "[enclosed box]d[enclosed updiagonalstrike]x"),
        (r"\text{if $k$ is odd}", "if_k_is_odd"),
        (r"k,\ p~q \operatorname*{argmax}_k", "k,_p_qargmaxk"),
        (r"a \not\in c \neq d < e \& f", "a∉c≠d<e&f"),
        (r"\overline{ab} \underline{c}", "[overlined]ab[underlined]c"),
        (r"2^{{n}} + 2^{{{delay}}} + x^{{delay}}", "2n+219+x19"),
    ] {
        assert_eq!(shown(&format!("${latex}$")), format!("⟨{expected}⟩"));
    }
}

#[test]
fn every_usual_delimiter_makes_a_formula_whatever_is_in_it() {
    for (text, expected) in [
        (r"\(a\), $ b $ and $$c \tag{1}$$", "⟨a⟩, ⟨b⟩ and ⟨c(1)⟩"),
        ("$$\nw\n=\nt\n- u\n\n> d\n$$", "⟨w=t−u>d⟩"),
        ("\\[\na\n=\n*b*\n\\]", "⟨a=∗b∗⟩"),
        ("\\begin{align}\na &= b \\label{x} \\\\\n    &= c \\tag{2}\n\\end{align}", "⟨a=b=c(2)⟩"),
        (r"`\[ a_1 \]` and `$b$`", "⟨a1⟩ and $b$"),
        ("```math\na_1\n```", "⟨a1⟩"),
        ("> $$\n> a\n> $$", "⟨a⟩"),
        ("| A |\n| - |\n| $2^{|V|}$ |", "A⟨2∣V∣⟩"),
        (r"From $5 to $10, \$x, M\[3\] and `$a`", "From $5 to $10, $x, M[3] and $a"),
        (
            "```c\nint a[1] = {{0}}; // $x\n```",
            "[keyword]int a[[numeral]1] = {{[numeral]0}}; [comment]// $x\n",
        ),
    ] {
        assert_eq!(shown(text), expected);
    }
}

#[test]
fn a_macro_is_defined_once_for_the_whole_lesson() {
    let source = "---\nheader-includes: \\newcommand{\\R}{r}\n---\n# T\n\\DeclareMathOperator{\\poly}{poly}\n\
        ## A\n$\\R \\poly(n) \\pair{a}b \\pair[c]{d}e$ in \\Enum\n## B\n$$\\def\\Enum{\\textsc{E}}\n\
        \\newcommand\\pair[3][x]{#1\\le#2#3}$$";
    let lesson = Lesson::parse(source).unwrap();
    let texts = |lesson: &Lesson| {
        Vec::from_iter(
            lesson.steps.iter().map(|step| outline(&step.page().unwrap().text).trim().to_owned()),
        )
    };
    assert_eq!(texts(&lesson), ["⟨rpoly(n)x≤abc≤de⟩ in ⟨[small-caps]E⟩¶", ""]);
    assert_eq!(
        texts(&Lesson::parse(&Lecture::of(&lesson).checked().unwrap()).unwrap()),
        texts(&lesson)
    );
}

/// A browser gives the page this much stack.
#[test]
fn no_formula_fills_the_stack_or_the_memory() {
    let repeated = [
        "{",
        r"\bf ",
        r"\sqrt",
        r"\left(",
        r"\color{red}",
        r"\hat",
        r"\not",
        r"\frac1",
        r"\boxed{",
        "x^{",
        r"\text{$",
        r"\large",
        r"\mathop",
    ];
    let abuse = move || {
        for (sign, count) in
            repeated.into_iter().flat_map(|sign| [15, 140, 1000].map(|count| (sign, count)))
        {
            let closing = "}".repeat(if sign.ends_with('{') { count } else { 0 });
            drop(math::render(
                &format!("{} x{closing}", sign.repeat(count)),
                true,
                &Default::default(),
            ));
        }
        for latex in [
            r"\def\a#1{\a{#1#1}}\a x",
            r"\def\a{{\a}}\a",
            r"\let\b\def\b\a{{\a}}\a",
            r"\edef\a{\a\a}",
        ] {
            assert!(page("", &format!("${latex}$")).is_err(), "{latex}");
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(abuse).unwrap().join().unwrap();
}
