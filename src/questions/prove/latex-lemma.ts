/** The part of every proof that does not depend on the family: the definitions, the lemma and Selmer's formulas. */
export const GENERAL_PART: string = String.raw`\section*{Definitions}
Let $S = (s_1 < \dots < s_t)$ be positive integers, the \emph{coins}. A \emph{payment} of the \emph{amount} $k$ is a
vector $x$ of $t$ non-negative integers with $x \cdot S = k$. It has $|x| = x_1 + \dots + x_t$ coins. Of two payments of
one amount, the \emph{greedier} is the one that is larger in the last entry in which they differ. The \emph{greedy}
payment of an amount is its greediest one. It results from taking, again and again, the largest coin that leaves a
payable rest. Greedy \emph{fails} at $k$ if some payment of $k$ has fewer coins than the greedy one, and $S$ is
\emph{greedy} if that happens for no $k$.
If the coins have no common factor, the \emph{genus} is the number of positive integers that have no payment, and the
\emph{Frobenius number} is the largest integer that has none.

A \emph{rule} $u \to v$ is two payments of one amount that share no coin, of which $v$ is the greedier. It follows that
$u_t = 0$. We call $u$ the \emph{lead} of the rule. The rule \emph{adds coins} if $|v| > |u|$. A vector $x$ lies
\emph{above} $u$ if $x_i \ge u_i$ for every $i$. Then the rule \emph{rewrites} $x$ to $x - u + v$, which is a greedier
payment of the same amount.

\section*{A test for one set}
\begin{lemma}
Take a finite list of rules, and let $P$ be the set of payments with last entry $0$ that lie above no lead. Suppose that
$P$ has exactly $N$ members, and that $N \, (b \cdot S) = s_t$ for some integer vector $b$. Then $b \cdot S$ is the
greatest common divisor of the coins, and the following hold.
\begin{enumerate}
\item[(a)] If no rule adds coins, then $S$ is greedy.
\item[(b)] If $u \to v$ has the least amount $k$ among the rules that add coins, and $v$ lies above no lead, then $k$ is
the smallest amount at which greedy fails.
\item[(c)] If $b \cdot S = 1$, then the Frobenius number and the genus are given by Selmer's formulas,
\[ \max_{x \in P} \, (x \cdot S) - s_t \qquad \text{and} \qquad \frac{1}{s_t} \sum_{x \in P} x \cdot S - \frac{s_t - 1}{2}. \]
\end{enumerate}
\end{lemma}

\begin{proof}
Let $d$ be the greatest common divisor. The greedy payment of $k$ has last entry $0$ exactly when $k - s_t$ has no
payment, that is, when $k$ is the least payable amount of its residue modulo $s_t$. The payable amounts fill $s_t/d$
residues, so there are $s_t/d$ such payments. No rule can rewrite a greedy payment, so they all belong to $P$, and
$N \ge s_t/d$. On the other hand $b \cdot S$ is a positive multiple of $d$, so $N \le s_t/d$. Hence $b \cdot S = d$, and
$P$ consists of exactly these greedy payments.

A payment that lies above no lead is a member of $P$ with some coins $s_t$ added. Greedy takes those coins first, so
that payment is greedy too. An amount has finitely many payments, and each rewriting gives a greedier one. Therefore any
payment $x$ of an amount $m$ can be rewritten, in finitely many steps, to the greedy payment $g$ of $m$. Each rule that
is used has an amount of at most $m$, since its lead is part of a payment of $m$. If none of these rules adds coins,
then $|g| \le |x|$.

This proves (a). In case (b), it shows that greedy fails at no $m < k$. At $k$ itself, $v$ is the greedy payment,
because it lies above no lead, and $u$ has fewer coins. So greedy fails at $k$.

For (c), the amounts $w$ of the members of $P$ are the least payable amounts of all $s_t$ residues, which is the Ap\'ery
set of $s_t$. The integers of the residue $r$ of $w$ that have no payment are $w - s_t, w - 2 s_t, \dots$, and
$(w - r)/s_t$ of them are positive. Take the largest of them, and sum their numbers over $r = 0, \dots, s_t - 1$.
\end{proof}`;
