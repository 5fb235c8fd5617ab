package itemlist

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestEverySpellingGivesTheBestPlan(t *testing.T) {
	for name, text := range map[string]string{
		"clean":       "content,size,value\ndense,1000,1.5\ncafé,5000,6\nb,5000,6\nhuge,99000,500\nloss,1,-2\n",
		"spreadsheet": "My items;;\r\n\r\nValue;Name;Size;\r\n;;kB;\r\n1,5;dense;1;\r\n6;cafe\u0301;5;\r\n6;b;5;\r\n13,5;Total;11;\r\n;;;\r\n",
		"units":       "```\nfile\tsize\tvalue\ndense\t1 kB\t1.5\ncafé\t5,000\t6e0\nb\t0.005MB\t6\n```\n",
	} {
		list, err := Read(strings.NewReader(text), Options{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		// Taking the densest item first would reach only 7.5.
		plan, err := list.Solve(10_000)
		if err != nil || !slices.Equal(plan.Chosen, []string{"café", "b"}) || plan.Value != 12 || math.Abs(plan.Bound-12.3) > 1e-9 {
			t.Errorf("%s: got %+v, %v", name, plan, err)
		} else if rows := plan.Page().Table.Rows; len(rows) != 2 {
			t.Errorf("%s: the table has %v", name, rows)
		}
	}
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
	for rows, want := range map[string]string{
		"":               "no items",
		"a,-1,1":         `line 2: the size of "a"`,
		"a,1,NaN":        `line 2: the value of "a"`,
		"a,1,":           `line 2: the value of "a"`,
		"a,1,1\n\na,2,2": `line 4: "a" is already on line 2`,
		"a,1,1,5":        "line 2: more cells than the header",
		",1,1":           "has no name",
		"caf\xE9,1,1":    "code page",
		"a,1,1e200":      "beyond",
	} {
		if _, err := Read(strings.NewReader("content,size,value\n"+rows), Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: error %v, want %q", rows, err, want)
		}
	}
}
