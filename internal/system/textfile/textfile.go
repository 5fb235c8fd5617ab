// Package textfile turns text, as editors and spreadsheets save it, into UTF-8 with LF line ends.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// sniffLength is how much of a file decides its encoding.
const sniffLength = 1024

var errBinary = errors.New("this is not a text file: save it as plain text or CSV, in UTF-8")

// Decode returns a whole file as UTF-8 with LF line ends and no byte-order mark. It reads UTF-8,
// UTF-16 and UTF-32. Text in a code page is refused unless it is plain ASCII, since nothing in the
// file says which code page it is.
func Decode(data []byte) ([]byte, error) {
	reader, err := NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		return nil, err
	}
	number := 0
	for line := range bytes.Lines(text) {
		if number++; !utf8.Valid(line) {
			return nil, fmt.Errorf("line %d: %w", number, CheckUTF8(string(line)))
		}
	}
	return text, nil
}

// CheckUTF8 says how to mend text that is not UTF-8.
func CheckUTF8(text string) error {
	for i, r := range text {
		if _, width := utf8.DecodeRuneInString(text[i:]); r == utf8.RuneError && width == 1 {
			return fmt.Errorf("byte 0x%02X is not UTF-8 and its code page is ambiguous: save the file as UTF-8", text[i])
		}
	}
	return nil
}

// NewReader is Decode as a stream, except that bytes which are not UTF-8 pass unchanged. That suits
// a log whose names are only compared; text that will be shown goes through CheckUTF8.
func NewReader(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(r)
	head, err := buffered.Peek(sniffLength)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	wide, mark := sniff(head)
	if wide == nil && looksBinary(head) {
		return nil, errBinary
	}
	if _, err := buffered.Discard(mark); err != nil {
		return nil, err
	}
	if wide == nil {
		return &lineEnds{source: buffered}, nil
	}
	return &lineEnds{source: transform.NewReader(buffered, wide.NewDecoder())}, nil
}

// sniff returns the encoding, nil for single bytes, and the length of the byte-order mark.
func sniff(head []byte) (encoding.Encoding, int) {
	little := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	for _, known := range []struct {
		mark     string
		encoding encoding.Encoding
	}{
		{"\xEF\xBB\xBF", nil},
		{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xFF\xFE", little},
		{"\xFE\xFF", big},
	} {
		if bytes.HasPrefix(head, []byte(known.mark)) {
			return known.encoding, len(known.mark)
		}
	}
	// Without a mark, UTF-16 shows as a zero in every other byte of mostly Latin text.
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch often, rarely := len(head)/4, len(head)/32; {
	case zeros[1] > often && zeros[0] <= rarely:
		return little, 0
	case zeros[0] > often && zeros[1] <= rarely:
		return big, 0
	}
	return nil, 0
}

// looksBinary also knows a zip archive, which is what a spreadsheet's own format is.
func looksBinary(head []byte) bool {
	return bytes.IndexByte(head, 0) >= 0 || bytes.HasPrefix(head, []byte("PK\x03\x04"))
}

// lineEnds rewrites CRLF and CR as LF.
type lineEnds struct {
	source  io.Reader
	afterCR bool
}

func (l *lineEnds) Read(p []byte) (int, error) {
	n, err := l.source.Read(p)
	if !l.afterCR && bytes.IndexByte(p[:n], '\r') < 0 {
		return n, err
	}
	kept := p[:0]
	for _, b := range p[:n] {
		switch {
		case b == '\r':
			kept = append(kept, '\n')
		case b != '\n' || !l.afterCR:
			kept = append(kept, b)
		}
		l.afterCR = b == '\r'
	}
	return len(kept), err
}
