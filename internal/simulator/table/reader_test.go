package table

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var itemColumns = []Column{
	{Role: "item", Names: []string{"item", "uri"}, Required: true},
	{Role: "size", Names: []string{"size"}, Units: []string{"kb", "mb"}, Numeric: true},
}

// readAll returns each row's cells joined by "=", or its error after "!".
func readAll(text string, columns []Column) (reader *Reader, rows []string, err error) {
	lines, err := NewLines(strings.NewReader(text))
	if err != nil {
		return nil, nil, err
	}
	if reader, err = NewReader(lines, columns, ""); err != nil {
		return nil, nil, err
	}
	for {
		switch cells, more, err := reader.Next(); {
		case !more:
			return reader, rows, lines.Err()
		case err != nil:
			rows = append(rows, "!"+err.Error())
		default:
			rows = append(rows, strings.Join(cells, "="))
		}
	}
}

func gzipped(t *testing.T, text string) string {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write([]byte(text))
	require.NoError(t, err)
	require.NoError(t, writer.Close())
	return packed.String()
}

func TestTheSameTableReadsAlikeInEverySpelling(t *testing.T) {
	for name, c := range map[string]struct{ text, unit string }{
		"plain":          {"item,size\na,1\nb,2\n", ""},
		"gzipped":        {gzipped(t, "item,size\na,1\nb,2"), ""},
		"spreadsheet":    {"\uFEFFMy items;;\r\n\r\nSize (MB);Note;Item\r\n1;\"x;y\";a\r\n;;\r\n2;\"two\r\nlines\";b\r\n", "mb"},
		"a row of units": {"item\tsize\n-\tkB\na\t1\nb\t2\n", "kb"},
		"dotted names":   {"request.uri | response.size\na | 1\nb | 2\n", ""},
	} {
		reader, rows, err := readAll(c.text, itemColumns)
		require.NoError(t, err, name)
		require.Equal(t, []string{"a=1", "b=2"}, rows, name)
		require.Equal(t, c.unit, reader.Matches[1].Unit, name)
	}
	_, rows, err := readAll("1 a\n2 b\n", []Column{{Role: "item", Given: "2"}, {Role: "size", Given: "1"}})
	require.NoError(t, err)
	require.Equal(t, []string{"a=1", "b=2"}, rows)
}

func TestABadRowCostsOnlyItself(t *testing.T) {
	_, rows, err := readAll("item,size\n\"a,1\nb,2\nc,3,4\nd,5\n", itemColumns)
	require.NoError(t, err)
	require.Equal(t, []string{"!a quote that is not closed", "b=2", "!" + errWide.Error(), "d=5"}, rows)
}

func TestAFileThatCannotBeReadSaysWhy(t *testing.T) {
	whole := gzipped(t, "item,size\na,1\n")
	for want, text := range map[string]string{
		"the file is empty":        " \n\n",
		"no column gives the item": "name,size\na,1\n",
		"the size is ambiguous":    "item,size_kb,size_mb\na,1,2\n",
		"cut short":                whole[:len(whole)-4],
		"line 2 is longer than":    "item,size\n" + strings.Repeat("x", MaxLine+1),
	} {
		_, _, err := readAll(text, itemColumns)
		require.ErrorContains(t, err, want)
	}
}
