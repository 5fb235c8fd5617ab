package trace

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

const clean = "time,user,content,size\n1709287200,3,/a,1000\n1709373600,4,/b,25000\n1710511200,5,/a,1000\n"

var (
	cleanRequests = []Request{{1709287200e6, 0, 0}, {1709373600e6, 1, 1}, {1710511200e6, 0, 2}}
	cleanSizes    = []int64{1000, 25000}
)

func read(t *testing.T, text string, change func(*Options)) (*Trace, error) {
	options := DefaultOptions()
	if change != nil {
		change(&options)
	}
	return Read(t.Context(), strings.NewReader(text), options)
}

func timed(a, b, c string) string {
	return fmt.Sprintf("Time;User;Content;Size\n%s;3;/a;1000\n%s;4;/b;25000\n%s;5;/a;1000\n", a, b, c)
}

func gzipped(t *testing.T, text string) string {
	var buffer bytes.Buffer
	writer := gzip.NewWriter(&buffer)
	if _, err := writer.Write([]byte(text)); errors.Join(err, writer.Close()) != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func TestEverySpellingGivesTheSameTrace(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.NewReplacer(",", "\t", "\n", "\r\n").Replace(clean))
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"clean": clean, "gzip": gzipped(t, clean), "UTF-16 with tabs": wide, "spaces": strings.ReplaceAll(clean, ",", "  "),
		"title, gaps and disorder": "Requests by time, user\n\n, SIZE (kB) ,URL,User ID,Timestamp,,\n,1,/a,5,1710511200,,\n,,,,,,\n" +
			`,25, "/b",4.0,1709373600,,` + "\n,0.5,/a,3,1709287200\n",
		"a row of units":    "time,user,content,size\ns,,,[kB]\n1709287200,3.000000E+00,/a,1\n1709373600,４,/b,25\n1710511200,\"1,001\",/a,1\n",
		"grouped by points": "time;user;content;size\n1.709.287.200;3;1.000;1.000\n1.709.373.600;1.000;1;25.000\n1.710.511.200;1.001;1000;1.000\n",
		"grouped by spaces": "time;user;content;size\n1709287200;3;1 000;1 000\n1709373600;1\u202f000;1;25 000\n1710511200;1'001;1000;1 000\n",
		"code page":         strings.ReplaceAll(clean, "/a", "/caf\xE9"),
		"date and time":     "date,time,c-ip,path,bytes\n2024-03-01,10:00:00,x,/a,1000\n2024-03-02,10:00,y,\"/b\nb\",\"25,000\"\n2024-03-15,14:00:00,z,/a,1000\n",
		"ISO":               timed("2024-03-01T10:00:00Z", "2024-03-02 15:30:00.000+05:30", "2024-03-15t14:00:00 UTC"),
		"day first":         timed("01/03/2024 10:00", "02/03/2024 10:00", "15/03/2024 14:00"),
		"month first":       timed("3/1/24 10:00 AM", "3/2/24 10:00 am", "3/15/24 2:00 PM"),
		"words":             timed("Fri, 01 Mar 2024 10:00:00 GMT", "March 2, 2024 10:00", "15.03.2024 14:00"),
		"smaller units":     timed("1709287200000", "1709373600000000", "1710511200000000000"),
		"compact digits":    timed("20240301100000", "20240302100000", "20240315140000"),
		"common log": `a - - [01/Mar/2024:11:00:00 +0100] "GET /a HTTP/1.1" 200 1000
b - bob smith [02/Mar/2024:10:00:00 +0000] "GET /b?q=\"x y\" HTTP/2.0" 200 25000 "-" "agent \"1\""
c - - [15/Mar/2024:14:00:00 +0000] "GET /a" 200 10`,
		"virtual hosts": `x.org:80 a - - [01/Mar/2024:10:00:00 +0000] "GET / HTTP/1.1" 200 1000
y.org:80 b - - [02/Mar/2024:10:00:00 +0000] "GET / HTTP/1.1" 200 25000
x.org:443 c - - [15/Mar/2024:14:00:00 +0000] "GET / HTTP/1.1" 200 1000`,
		"nested JSON": `{"ts":1709287200.0,"request":{"remote_ip":"a","uri":"/a"},"size":1000,"status":200}
{"size":"25000","ts":"2024-03-02T10:00:00Z","request":{"remote_ip":"b","uri":"\/b"}}
{"ts":1709373601,"request":{"remote_ip":"b","uri":"/gone"},"size":9,"status":404}
{"ts":1710511200,"request":{"remote_ip":"c","uri":"/a"},"size":1e3,}`,
	} {
		got, err := read(t, text, nil)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if !reflect.DeepEqual(got.Requests, cleanRequests) || !reflect.DeepEqual(got.Sizes, cleanSizes) {
			t.Errorf("%s: got %v with sizes %v", name, got.Requests, got.Sizes)
		}
	}
}

func TestOptionsSettleWhatAFileDoesNotShow(t *testing.T) {
	_, rows, _ := strings.Cut(clean, "\n")
	for text, change := range map[string]func(*Options){
		"w,x,y,z\n" + rows: func(o *Options) { o.Time, o.User, o.Content, o.Size = "W", "x", "y", "z" },
		rows:               func(o *Options) { o.Time, o.User, o.Content, o.Size = "1", "2", "3", "4" },
		timed("45352,416667", "45353,416667", "45366,583333"): func(o *Options) { o.TimeFormat = "excel" },
	} {
		if got, err := read(t, text, change); err != nil || !reflect.DeepEqual(got.Requests, cleanRequests) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}

func TestMovieLensLayoutsAgreeAndSizesFollowTheSeed(t *testing.T) {
	const rows = "5,7,4,1710511200\n3,7,2.5,1709287200\n4,8,5,1709373600\n"
	want, err := read(t, "userId,movieId,rating,timestamp\n"+rows, nil)
	if err != nil || !reflect.DeepEqual(want.Requests, cleanRequests) || want.Sizes[0] < 10e6 || want.Sizes[0] > 50e6 {
		t.Fatalf("got %v, %v", want, err)
	}
	for _, separator := range []string{"::", "\t"} {
		got, err := read(t, "My ratings\n"+strings.ReplaceAll(rows, ",", separator), nil)
		if err != nil || !reflect.DeepEqual(got.Requests, want.Requests) || !reflect.DeepEqual(got.Sizes, want.Sizes) {
			t.Errorf("with %q: got %v, %v", separator, got, err)
		}
	}
	if got, err := read(t, strings.Replace(strings.ReplaceAll(rows, ",", "\t"), "5\t7\t4\t1710511200", "1,001\t7\t4\t1,710,511,200", 1), nil); err != nil || !reflect.DeepEqual(got.Requests, want.Requests) {
		t.Errorf("with grouped digits: got %v, %v", got, err)
	}
	if other, err := read(t, rows, func(o *Options) { o.Seed = 2 }); err != nil || other.Sizes[0] == want.Sizes[0] {
		t.Errorf("another seed gives %v, %v", other, err)
	}
}

func TestSkippedLinesAreCounted(t *testing.T) {
	const start = `a - - [01/Mar/2024:10:00:00 +0000] `
	got, err := read(t, start+`"GET /a HTTP/1.1" 200 5`+"\n\n"+start+`"POST /a HTTP/1.1" 200 5`+"\nnoise\n"+start+`"GET /a HTTP/1.1" 304 -`+"\n"+
		start+`"GET /a HTTP/1.1" 200 -`+"\n"+start+`"GET /a HTTP/1.1" 200 0`+"\n"+`a - - [never] "GET /a HTTP/1.1" 200 5`, nil)
	if err != nil {
		t.Fatal(err)
	}
	want := "[skipped line 3: not a GET skipped line 4: not a line of a common or combined log skipped line 5: not answered 200 " +
		"skipped 2 lines, the first at line 6: no body skipped line 8: the time cannot be read]"
	if skipped := fmt.Sprint(got.Skipped); len(got.Requests) != 1 || skipped != want {
		t.Errorf("%d requests, and %s", len(got.Requests), skipped)
	}
}

func TestAStrayQuoteCostsOneLine(t *testing.T) {
	got, err := read(t, strings.Replace(clean, "\n", "\n1,1,\"/broken,5\n", 1), nil)
	if err != nil || !reflect.DeepEqual(got.Requests, cleanRequests) || len(got.Skipped) != 1 || got.Skipped[0].FirstLine != 2 {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	zipped := gzipped(t, clean)
	for want, text := range map[string]string{
		"is empty":                 " \n",
		"no requests below":        "time,content\n",
		"--content-column":         "time,user,thing\n1,2,3\n",
		"--time-format dmy or mdy": timed("01/03/2024", "02/03/2024", "05/03/2024"),
		"does not have the order":  timed("13/03/2024", "03/14/2024", "05/03/2024"),
		"--time-format s or excel": "date,content\n45352,a\n",
		"--decimal":                "time;content;size\n1;a;28.000\n",
		`"1.000" is ambiguous`:     "time,content\n1,1.000\n",
		"columns 2":                "time,url,URL\n1,a,b\n",
		`"soon" is not a time`:     "time,content\nsoon,a\n",
		"one whole object":         `{"time":1,"url"`,
		"cut short":                zipped[:len(zipped)-12],
		"line 5 is longer":         clean + strings.Repeat("x", table.MaxLine+1),
		"not a text file":          "PK\x03\x04rest",
	} {
		if _, err := read(t, text, nil); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestReadingStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	options := DefaultOptions()
	options.Progress = func(int) { cancel() }
	if _, err := Read(ctx, strings.NewReader(clean+strings.Repeat("1,1,a,1\n", 2*progressLines)), options); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(clean)
	f.Add(timed("01/03/2024 10:00", "13/03/2024", "1,5"))
	f.Add(`a - - [01/Mar/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5`)
	f.Add(`{"time":1,"a":{"url":"x"},"size":"1 kB"}`)
	f.Fuzz(func(t *testing.T, text string) {
		got, err := read(t, text, nil)
		if err != nil {
			return
		}
		for i, r := range got.Requests {
			if got.Sizes[r.Item] < 1 || int(r.Edge) >= got.Edges || i > 0 && r.Time < got.Requests[i-1].Time {
				t.Fatalf("request %d is %+v", i, r)
			}
		}
	})
}
