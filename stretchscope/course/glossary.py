"""Every symbol and term of the lesson and the pages, in the order that the lesson meets them."""

from stretchscope.scenes.text import typeset

GLOSSARY = {
    "distance oracle": "A data structure that estimates the distance between any two vertices.",
    "u, v": "The two vertices asked about.",
    "d": "Their true distance: the length of a shortest path.",
    "estimate": "The oracle's answer. It is the length of a real walk, so never below d.",
    "walk": "A route along edges, which may pass a vertex more than once.",
    "bound": "The most that the oracle may answer for this pair.",
    "stretch": "The estimate divided by d.",
    "entry": "One stored pivot or bunch member, with its distance.",
    "n, m": "The numbers of vertices and of edges.",
    "k": "The number of levels. Thorup–Zwick's stretch is at most 2k−1.",
    "S, |S|": "A sample of the vertices, and its size.",
    "p(v), h(v)": "The pivot of v, which is the nearest member of the sample, and the distance to it.",
    "query, run": "A question to the oracle, and its tests from one end. The better of two runs counts.",
    "level, Aᵢ": "One of an oracle's k sets. Each lies inside the one before.",
    "pᵢ(v), hᵢ(v)": "The pivot of v in Aᵢ, and the distance to it.",
    "Bᵢ(v)": "The bunch of v on level i: the members of Aᵢ nearer to it than hᵢ₊₁(v).",
    "distance label": "All of one vertex's entries. Two labels are enough to answer a query.",
    "address": "What a packet carries: its goal v, the pivot p(v), and the first hop from p(v) to v.",
    "C(w)": "The cluster of w: the vertices that have w in a bunch.",
    "dense": "Having nearly n² edges.",
    "G, V": "The graph, and the set of its vertices.",
    "ℓ(x, y)": "The length, or weight, of the edge from x to y.",
    "Gₛ, Eₛ": "The graph of the edges that are shorter than h at one end or both, and those edges.",
    "bill": "The work of all the parts of a construction, added up, in units of m.",
    "tier": "One set of the hierarchy, with its graph and its oracle. The paper calls it a level.",
    "price, T": "The work allowed to each tier. It sets the size of each set from the one before.",
    "Sᵢ, Sₜ": "The samples of the hierarchy, and the last of them.",
    "xᵢ": "The exponent that sets the size of Sᵢ, which is n^(1−xᵢ). The xᵢ approach x∞.",
    "ADO(G, k)": "A Thorup–Zwick oracle on G with k levels: an approximate distance oracle.",
    "ADOₚ(G, k, S)": "The parameterized oracle, whose first level is S.",
    "ADOₚ′(G, k, S)": "The same, kept only for queries between members of S.",
    "part, offer": "One of the oracles inside a larger one, and its answer. The smallest is returned.",
    "H, dₕ": "A spanner, which is a sparse subgraph that stretches distances little; distance in it.",
    "group": "In building a spanner, vertices joined to one centre by kept edges. Also called a cluster.",
    "k′, k″": "The spanner's parameter, and the number of levels of the oracle built in it.",
    "shortcut": "An added edge from a vertex to its pivot, whose length is their true distance.",
    "far route": "From u to its pivot, through H to the pivot of v, and on to v.",
    "α, β, ε, κ": "A near-additive spanner has κ levels, and stretches d to α·d + β, with α ≤ 1+ε.",
    "arc": "An edge in one direction. Arcs scanned count how often a construction looked along one.",
    "work": "The textbook's looks at an edge, in searches and in forming subgraphs. The theorems bound this.",
    "additive error": "An amount that an estimate may have on top of its stretch, whatever d is.",
    "girth": "The number of edges in a graph's shortest cycle.",
    "girth conjecture": "Erdős's: some graphs of girth 2k+2 or more have about n^(1+1/k) edges.",
    "the paper": "Kadria and Roditty, Faster Algorithms for (2k−1)-Stretch Distance Oracles (2025).",
    "exponent": "The power of n with which a construction's time grows.",
}


def glossary_html() -> str:
    rows = "".join(f"<dt>{typeset(term)}<dd>{typeset(words)}" for term, words in GLOSSARY.items())
    return f'<dl class="glossary" tabindex="0">{rows}</dl>'
