package data_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/editor"
)

// Every one of typedTexts spells this problem.
var (
	typedSigma = []float64{4, 1, -0.5, 1, 3, 0.25, -0.5, 0.25, 2}
	typedMu    = []float64{1, 2, 0.5}
)

const (
	typedRows = "4 1 -0.5\n1 3 0.25\n-0.5 0.25 2\n"
	typedList = "[[4, 1, -0.5], [1, 3, 0.25], [-0.5, 0.25, 2]]"
	typedTeX  = `4 & 1 & -0.5 \\ 1 & 3 & 0.25 \\ -0.5 & 0.25 & 2`
)

var typedTexts = []struct {
	text    string
	hasMu   bool
	names   string
	warning string
}{
	// MATLAB, Octave and Julia.
	{text: "[4 1 -0.5; 1 3 0.25; -0.5 0.25 2]"},
	{text: "[4,1,-.5;1,3,.25;-.5,.25,2];"},
	{text: "% Risk\r\nQ = [4 1 -1/2   % first\r\n 1 3 1/4\r\n -1/2 1/4 2];\r\nmu = [1; 2; 1/2];\r\n", hasMu: true},
	{text: "mu=[1 2 .5].'; Sigma=[4 1 ...\n -.5; 1 3 .25; ...\n -.5 .25 2]", hasMu: true},
	{text: "S = 1e-2*[400 100 -50; 100 300 25; -50 25 200]\nr = [10 20 5]'/10", hasMu: true},
	{text: "S = [16 4 -2; 4 12 1; -2 1 8];\nS = S / 4;"},
	{text: "c = -0.5;\nSigma = [2^2 1 c; 1 3 c*c; c c*c sqrt(4)]"},
	{text: "Sigma = " + typedList + "\nk = 2\nb = [1 1 1]", warning: "typed_left_out"},
	{text: "names = {'A', 'B', 'C'};\nSigma = " + typedList, names: "A|B|C"},
	{text: ">> Sigma\n\nSigma =\n\n   1.0e+03 *\n\n    0.0040    0.0010   -0.0005\n    0.0010    0.0030    0.00025\n   -0.0005    0.00025    0.0020\n\n>> mu\n\nmu =\n\n    1.0000\n    2.0000\n    0.5000\n\n>> ", hasMu: true},
	{text: "   1.0e-02 *\n\n  400 100 -50\n  100 300 25\n  -50 25 200\n"},
	{text: "ans =\n\n  Columns 1 through 2\n\n 4 1\n 1 3\n -0.5 0.25\n\n  Column 3\n\n -0.5\n 0.25\n 2\n\nmu =\n Columns 1 and 2:\n 1 2\n Column 3:\n 0.5\n", hasMu: true},
	{text: "julia> Σ = [4 1 -1//2; 1 3 1//4; -1//2 1//4 2]\n3×3 Matrix{Float64}:\n" + typedRows + "\njulia> μ = [1, 2, 0.5]\n3-element Vector{Float64}:\n 1.0\n 2.0\n 0.5", hasMu: true},
	{text: "3×3 Matrix{Float64}:\n" + typedRows},
	{text: "Σ = Symmetric([4 1 −0.5; 1 3 0.25; −0.5 0.25 2])\nμ = (1, 2, 0.5)ᵀ", hasMu: true},
	{text: "[4 1 -0,5; 1 3 0,25; -0,5 0,25 2]"},
	{text: "[4; 1 3; -0.5 0.25 2]"},
	// Python.
	{text: typedList},
	{text: "[\n  [4, 1, -0.5],\n  [1, 3, 0.25],\n  [-0.5, 0.25, 2],\n]\n"},
	{text: "((4, 1, -0.5), (1, 3, 0.25), (-0.5, 0.25, 2))"},
	{text: "import numpy as np\n\n# Risk\ncov = np.array(" + typedList + ", dtype=np.float64)\nmu = np.array([1, 2, .5]).reshape(-1, 1)\nprint(cov)\n", hasMu: true},
	{text: "[[ 4.    1.   -0.5 ]\n [ 1.    3.\n   0.25]\n [-0.5   0.25  2.  ]]\n[1.  2.  0.5]", hasMu: true, warning: "typed_means_guessed"},
	{text: "Out[3]:\narray([[ 4.0e+00,  1.0e+00, -5.0e-01],\n       [ 1.0e+00,  3.0e+00,  2.5e-01],\n       [-5.0e-01,  2.5e-01,  2.0e+00]], dtype=float32)"},
	{text: ">>> S = np.array([4, 1, -.5, 1, 3,\n... .25, -.5, .25, 2]).reshape((3, 3)).T"},
	{text: "np.matrix('4 1 -.5; 1 3 .25; -.5 .25 2')"},
	{text: "tensor(" + typedList + ")"},
	{text: "n = ['A', 'B', 'C']\nSigma = pd.DataFrame(" + typedList + ", index=n, columns=n)\nmu = pd.Series([2, 1, .5], index=['B', 'A', 'C'])", hasMu: true, names: "A|B|C"},
	{text: "     0     1     2\n0  4.0  1.00 -0.50\n1  1.0  3.00  0.25\n2 -0.5  0.25  2.00\n>>> mu\n0  1.0\n1  2.0\n2  0.5\ndtype: float64", hasMu: true},
	{text: "     A     B     C\n0  4.0  1.00 -0.50\n1  1.0  3.00  0.25\n2 -0.5  0.25  2.00\n", names: "A|B|C"},
	{text: ">>> cov\n     A     B  \\\nA  4.0  1.00\nB  1.0  3.00\nC -0.5  0.25\n\n      C\nA -0.50\nB  0.25\nC  2.00\n\n[3 rows x 3 columns]\n>>> mu\nA    1.0\nB    2.0\nC    0.5\ndtype: float64", hasMu: true, names: "A|B|C"},
	{text: "{{4, 1, -1/2}, {1, 3, 1/4}, {-1/2, 1/4, 2}}"},
	{text: "In [2]: S = np.array(" + typedList + ")\n\nIn [3]: S\nOut[3]:\narray(" + typedList + ")"},
	{text: "⎡4 1 -½⎤\n⎢1 3 ¼⎥\n⎣-½ ¼ 2⎦"},
	// R.
	{text: "> cov(x, y)\n  [,1] [,2] [,3]\nA 4 1 -0.5\nB 1 3 0.25\nC -0.5 0.25 2", names: "A|B|C"},
	{text: "     [,1] [,2]  [,3]\n[1,]  4.0 1.00 -0.50\n[2,]  1.0 3.00  0.25\n[3,] -0.5 0.25  2.00\n"},
	{text: "> Sigma\n     [,1] [,2]\n[1,]  4.0 1.00\n[2,]  1.0 3.00\n[3,] -0.5 0.25\n      [,3]\n[1,] -0.50\n[2,]  0.25\n[3,]  2.00\n> mu\n[1] 1.0 2.0\n[3] 0.5\n", hasMu: true},
	{text: "##      [,1] [,2]  [,3]\n## [1,]  4.0 1.00 -0.50\n## [2,]  1.0 3.00  0.25\n## [3,] -0.5 0.25  2.00\n"},
	{text: "Q <- matrix(c(4, 1, -0.5,\n              1, 3, 0.25,\n              -0.5, 0.25, 2), nrow = 3, byrow = TRUE)\nmu <- c(1, 2, 0.5)", hasMu: true},
	{text: "> S <- matrix(c(4L,1L,-.5,1,3,\n+ .25,-.5,.25,2), 3, 3)\n> rownames(S) <- colnames(S) <- c(\"A\", \"B\", \"C\")", names: "A|B|C"},
	{text: `matrix(nrow=3, data=c(4,1,-.5,1,3,.25,-.5,.25,2), dimnames=list(c("A","B","C"), c("A","B","C")))`, names: "A|B|C"},
	{text: "Sigma <- rbind(c(4, 1, -0.5), c(1, 3, 0.25), c(-0.5, 0.25, 2)); mu <- c(A=1, B=2, C=0.5)", hasMu: true, names: "A|B|C"},
	// LaTeX.
	{text: `\begin{bmatrix}` + typedTeX + `\end{bmatrix}`},
	{text: `$$\Sigma = \begin{pmatrix}4&1&-\frac{1}{2}\\1&3&\tfrac14\\[2pt]\frac{-1}{2}&\dfrac{1}{4}&2\\\end{pmatrix}, \quad \boldsymbol{\mu} = \begin{pmatrix}1\\2\\0.5\end{pmatrix}.$$`, hasMu: true},
	{text: "\\[ \\mathbf{Q} = \\left[ \\begin{array}{rr|r}\n" + typedTeX + "\n\\end{array} \\right] \\text{ and } \\mu^\\top = (1,\\ 2,\\ 0.5) \\]", hasMu: true},
	{text: "\\begin{align*}\n\\hat{\\Sigma} &= \\frac{1}{4}\\begin{bmatrix*}[r] 16 & 4 & - 2 \\\\ & 12 & 1 \\\\ & & 8 \\end{bmatrix*} \\\\\n\\mu &= 10^{-1} \\times [10, 20, 5]^{\\mathsf{T}}\n\\end{align*}", hasMu: true},
	{text: `\begin{pmatrix} 4 & 1 & -5 \times 10^{-1} \\ 1 & 3 & 25\% \\ -0{,}5 & \phantom{-}0.25 & 2 \end{pmatrix}`},
	{text: "\\begin{tabular}{lrrr} \\toprule\n & A & B b & C \\\\ \\midrule\nA & 4 & 1 & $-0.5$ \\\\\nB b & 1 & 3 & 0.25 \\\\\nC & $-0.5$ & 0.25 & 2 \\\\\n$\\mu$ & 1 & 2 & 0.5 \\\\\n\\end{tabular}", hasMu: true, names: "A|B b|C"},
	{text: typedTeX},
	// Bare numbers.
	{text: typedRows + "mu 1 2 0.5", hasMu: true},
	{text: "means: 1, 2, 0.5\n" + typedRows, hasMu: true},
	{text: "Covariance:\n" + typedRows + "\nExpected returns:\n1 2 0.5\n", hasMu: true},
	{text: typedRows + "\n1 2 0.5", hasMu: true, warning: "typed_means_guessed"},
	{text: "4\t1\t-0.5\t1\n1\t3\t0.25\t2\n-0.5\t0.25\t2\t0.5\n", hasMu: true, warning: "typed_means_guessed"},
	{text: "A B C mu\n4 1 -0.5 1\n1 3 0.25 2\n-0.5 0.25 2 0.5\n", hasMu: true, names: "A|B|C"},
	{text: ",A,B,C\nA,4,1,-1/2\nB,1,3,1/4\nC,-1/2,1/4,2\n", names: "A|B|C"},
	{text: "4 1 −1/2; 1 3 1/4; −1/2 1/4 2"},
	{text: "Sigma = " + typedRows + "mu = 1 2 0.5", hasMu: true},
	{text: "[4 1 -0.5]\n[1 3 0.25]\n[-0.5 0.25 2]\nmu = [1 2 0.5]", hasMu: true},
	{text: "4\n1 3\n-0.5 0.25 2\nmu 1 2 0.5", hasMu: true},
}

func TestATypedMatrixIsThePapersProblem(t *testing.T) {
	for _, c := range typedTexts {
		d, err := data.Read([]byte(c.text), data.Options{})
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
			continue
		}
		mu, warning := make([]float64, len(typedMu)), ""
		if c.hasMu {
			mu = typedMu
		}
		for _, m := range d.Summary.Messages {
			warning = m.Code
		}
		p := d.Problem
		if !floats.EqualApprox(slices.Concat(p.Sigma...), typedSigma, 1e-14) || !floats.EqualApprox(p.Mu, mu, 1e-14) ||
			strings.Join(p.Names, "|") != c.names || warning != c.warning || d.Meaning.Measure(p).Name != "objective" {
			t.Errorf("%q: got %v, %v, %q, %q, and the measure %s", c.text, p.Sigma, p.Mu, p.Names, d.Summary.Warnings, d.Meaning.Measure(p).Name)
		}
		written, err := editor.ReadMatrix(c.text)
		if err != nil || !slices.Equal(slices.Concat(written.Matrix...), slices.Concat(p.Sigma...)) || !slices.Equal(written.Names, p.Names) || (written.Means != nil) != c.hasMu {
			t.Errorf("%q: the editor got %v, %v", c.text, written, err)
		}
	}
}

func TestATypedTextThatIsHalfUnderstoodIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"[4 1; 2 3]":                                 "line 1: in row 1 and column 2, 1 differs from the 2 in row 2",
		"[0.04 0.01\n 0.01 0.03 0.02\n 0.1 0.2]":     "line 1: row 1 has 2 numbers",
		"[0.04 0.01\n 0.01 O.03]":                    "line 2",
		"[4 1; 1 3":                                  `"[" is not closed`,
		"[4 1; 1 3]\nmu = [1 2 3]":                   "line 2: mu has 3 numbers, but the matrix has 2 rows",
		"[4 1; 1 3] + [1 0; 0 1]":                    "sums are not worked out",
		"[5 - 1 1; 1 3]":                             "sums are not worked out",
		"[4 1; 1 3] * [1 0; 0 1]":                    "only with a number",
		"S = [4 1; 1 3]^2":                           "not worked out for a matrix",
		"S = inv([4 1; 1 3])":                        `"inv" is not worked out`,
		"S = [4 1; 1 3]\nS(1,1) = 5":                 `an entry of "S" is changed`,
		"A = [4 1; 1 3]\nB = [2 1; 1 2]":             "lines 1 and 2 each start a matrix",
		"[[4, ..., 1],\n ...,\n [1, ..., 3]]":        "left out",
		`\begin{pmatrix}1&\rho\\\rho&1\end{pmatrix}`: `"rho" is not a number`,
		"matrix(c(4, 1, 1, 3, 5), nrow=2)":           "make no square",
		"[1/0 1; 1 3]":                               "too large",
		"[-4 1; 1 3]":                                "a variance cannot be -4",
		"[4 1; 1 3]\nmu = []":                        "holds nothing",
		"mu = [1 2 3]":                               "no matrix",
		"[4 1; 1 3]\n[1 2]\n[3 4]\n\n[5 6]":          "line",
		"names = ['A']\nS = [4 1; 1 3]":              "1 names for 2 items",
		"S = " + strings.Repeat("[", 99) + "1 2":     "line 1",
		"a=[1 1];" + strings.Repeat("a=[a a];", 40):  "used too often",
	} {
		if d, err := data.Read([]byte(text), data.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %+v and %v, want %s", text, d, err, want)
		}
	}
}

func TestTypedVolatilitiesScaleCorrelations(t *testing.T) {
	const text = "vol = [20% 30%]\nR = [1 0.5; 0.5 1]\nmu = [5% 8%]"
	d, err := data.Read([]byte(text), data.Options{ReturnWeight: 2})
	if err != nil || d.Meaning.Plain || !floats.EqualApprox(slices.Concat(d.Problem.Sigma[0], d.Problem.Sigma[1], d.Problem.Mu), []float64{0.04, 0.03, 0.03, 0.09, 0.1, 0.16}, 1e-15) {
		t.Fatalf("got %+v, %v", d, err)
	}
	d, err = data.Read([]byte(text), data.Options{Drop: []string{"1"}})
	if err != nil || !slices.Equal(d.Problem.Names, []string{"2"}) || d.Problem.Sigma[0][0] != 0.09 || d.Problem.Mu[0] != 0.08 {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestATableIsStillReadAsATable(t *testing.T) {
	// Two equal numbers are too little to show a matrix above a row of means.
	if _, err := data.Read([]byte("A,B\n100,100\n100,101\n102,103\n"), data.Options{}); err == nil || !strings.HasPrefix(err.Error(), "target:") {
		t.Errorf("got %v", err)
	}
	for text, format := range map[string]string{
		"n = 250\n,A,B\nA,4,1\nB,1,3\nmean,1,2\n":                          "covariance",
		"[1 2] note\nDate,A\n2024-01-01,1\n2024-01-02,2\n2024-01-03,2.1\n": "history",
	} {
		d, err := data.Read([]byte(text), data.Options{})
		if err != nil || d.Summary.Format != format || d.Meaning.Plain || slices.Max(d.Problem.Mu) != 0 {
			t.Errorf("%q: got %+v, %v", text, d, err)
		}
	}
}

func TestTheEditorReadsWhatWasWritten(t *testing.T) {
	for _, text := range []string{"mu = [1 2 0.5]", "1\t2\t0.5", "1\n2\n0.5\n", "100%\n200%\n50%", "1,2,0.5", "1\n2\n0,5", "1,0\t2,0\t0,5", "c(1, 2, 1/2)", "Return\n1\n2\n0.5"} {
		if m, err := editor.ReadMatrix(text); err != nil || !slices.Equal(m.Means, typedMu) || m.Matrix == nil || len(m.Matrix) > 0 || m.Names != nil {
			t.Errorf("%q: got %+v, %v", text, m, err)
		}
	}
	m, err := editor.ReadMatrix("\tA\tB\tVolatility\nA\t1\t\t20%\nB\t1.01\t1\t30%\n")
	if err != nil || !slices.Equal(slices.Concat(m.Matrix[0], m.Matrix[1], m.Volatilities), []float64{1, 1.01, 1.01, 1, 0.2, 0.3}) || m.Names[1] != "B" {
		t.Errorf("got %+v, %v", m, err)
	}
	for _, text := range []string{prices, "a,b,y\n1,5,2\n2,7,3\n4,1,1\n3,2,5\n7,7,1\n", `{"sigma": [[1]], "mu": [0], "k": 1}`, "", "words", "1 2\n3 4", "diag([" + strings.Repeat("1 ", 41) + "])"} {
		m, err := editor.ReadMatrix(text)
		if _, isInput := errors.AsType[*core.InputError](err); !isInput {
			t.Errorf("%q: got %+v, %v", text, m, err)
		}
	}
}

func FuzzTypedMatrix(f *testing.F) {
	for _, typed := range typedTexts {
		f.Add(typed.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		m, err := editor.ReadMatrix(text)
		if _, isInput := errors.AsType[*core.InputError](err); err != nil && !isInput {
			t.Fatalf("got %v", err)
		}
		for i, row := range m.Matrix {
			for j, entry := range row {
				if entry != m.Matrix[j][i] {
					t.Fatalf("got %v", m.Matrix)
				}
			}
		}
	})
}
