package trace

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// exchange is one request and its answer.
type exchange struct {
	second                                  int
	user, method, host, path, query, status string
	size                                    string
}

var (
	start = time.Date(2025, 7, 9, 8, 0, 0, 0, time.UTC)
	// The same path on two hosts and with two queries, a second request for the first item, and what a cache cannot serve.
	exchanges = []exchange{
		{0, "192.0.2.7", "GET", "one.test", "/pack.bin", "", "200", "4100"},
		{1, "192.0.2.8", "GET", "two.test", "/pack.bin", "", "200", "52"},
		{2, "192.0.2.9", "GET", "one.test", "/pack.bin", "v=2", "200", "830"},
		{3, "192.0.2.7", "GET", "one.test", "/lost", "", "503", "19"},
		{4, "192.0.2.8", "PUT", "one.test", "/inbox", "", "200", "2"},
		{5, "192.0.2.8", "GET", "one.test", "/pack.bin", "", "200", "4100"},
	}
)

// write fills a template's variables for each exchange.
func write(header, template string) string {
	text := header
	for _, e := range exchanges {
		at, target, query := start.Add(time.Duration(e.second)*time.Second), e.path, "-"
		if e.query != "" {
			target, query = e.path+"?"+e.query, e.query
		}
		text += strings.NewReplacer("$clf", at.Format("02/Jan/2006:15:04:05"), "$iso", at.Format("2006-01-02T15:04:05.000Z"), "$date", at.Format(time.DateOnly),
			"$clock", at.Format(time.TimeOnly), "$unix", "175204800"+at.Format("5"), "$user", e.user, "$port", at.Format("4105"), "$method", e.method, "$host", e.host,
			"$path", e.path, "$query", query, "$target", target, "$status", e.status, "$size", e.size).Replace(template) + "\n"
	}
	return text
}

func requireExchanges(t *testing.T, name, text string, change func(*Options)) *Trace {
	t.Helper()
	got, err := read(t, text, change)
	require.NoError(t, err, name)
	at := start.UnixMicro()
	require.Equal(t, []Request{{at, 0, 0}, {at + 1e6, 1, 1}, {at + 2e6, 2, 2}, {at + 5e6, 0, 1}}, got.Requests, name)
	require.Equal(t, []int64{4100, 52, 830}, got.Sizes, name)
	return got
}

const (
	combined = `$host $user - - [$clf +0000] "$method $target HTTP/1.1" $status $size "-" "curl/8"`
	caddy    = `"request":{"remote_ip":"$user","proto":"HTTP/3.0","method":"$method","host":"$host","uri":"$target"},"user_id":"","size":$size,"status":$status}`
	google   = `{"httpRequest":{"requestMethod":"$method","requestUrl":"https://$host$target","requestSize":"7","status":$status,"responseSize":"$size","remoteIp":"$user"},"jsonPayload":{"policy":{"name":"p"}},"timestamp":"$iso"}`
)

// vendors has a line of each kind of log, after the name that it should be known by.
var vendors = [][2]string{
	{accessLog, combined},
	{accessLog, `$user, 10.0.0.1 - MISS [$clf +0000]   "$method http://$host$target HTTP/1.1" $status $size`},
	{accessLog, `$user $host j.doe [$clf +0000] "$method $target HTTP/1.1" $status $size`},
	{accessLog, `$user - - [$clf +0000] $host "$method $target HTTP/1.1" $status $size`},
	{"S3 access log", `0f1e $host [$clf +0000] $user - 3E57 REST.$method.OBJECT k "$method $target HTTP/1.1" $status - $size $size 7 6 "-" "a b" -`},
	{"HAProxy log", `$user:$port [$clf.000] www~ pool/a 1/0/2/3/6 $status $size - - ---- 1/1/0/0/0 0/0 {a b|} {} "$method https://$host$target HTTP/2.0"`},
	{"Envoy log", `[$iso] "$method $target HTTP/2" $status - 0 $size 3 - "$user,10.0.0.1" "a b" "id" "$host" "10.0.0.2:80"`},
	{"Envoy log", `[$iso] "$method $target HTTP/2" $status - via_upstream - "-" 0 $size 3 2 "-" "a" "id" "$host" "10.0.0.2:80" inbound|80|| 10.0.0.3:1 10.0.0.2:80 $user:$port - default`},
	{"AWS load balancer log", `h2 $iso app/x/1 $user:$port 10.0.0.2:80 0.000 0.002 0.000 $status 200 41 $size "$method https://$host:443$target HTTP/2.0" "a b" - -`},
	{"AWS load balancer log", `$iso classic $user:$port 10.0.0.2:80 0.1 0.1 0.1 $status 200 0 $size "$method http://$host:80$target HTTP/1.1" "a" - -`},
	{"Squid log", `$unix.000    412 $user TCP_MEM_HIT/$status $size $method http://$host$target - HIER_NONE/- text/css`},
	{"CloudFront log", "$date\t$clock\tAMS1\t$size\t$user\t$method\t$host\t$path\t$status\t-\ta\t$query\t-\tMiss"},
	{"CloudFront real-time log", "$unix.000\t$user\t0.002\t$status\t$size\t$method\thttps\t$host\t$target\t77"},
	{"Akamai DataStream log", `1 4711 9ab $unix.000 $size $user $status HTTPS $host $method $target 443`},
	{"Cloudflare log", `{"ClientIP":"$user","ClientRequestHost":"$host","ClientRequestMethod":"$method","ClientRequestURI":"$target","EdgeResponseBytes":99999,"EdgeResponseBodyBytes":$size,"EdgeResponseStatus":$status,"OriginResponseStatus":0,"EdgeStartTimestamp":"$iso"}`},
	{"Akamai DataStream log", `{"reqTimeSec":"$unix","bytes":"$size","cliIP":"$user","statusCode":"$status","reqHost":"$host","reqMethod":"$method","reqPath":"$path","queryStr":"$query","totalBytes":"99999"}`},
	{"Google Cloud log", google},
	{"Azure log", `{"time":"$iso","resourceId":"/X","properties":{"httpMethod":"$method","requestUri":"https://$host:443$target","responseBytes":"$size","clientIp":"$user","httpStatusCode":"$status"}}`},
	{"Fastly log", `{"timestamp":"$iso","client_ip":"$user","host":"$host","url":"$target","request_method":"$method","response_status":$status,"response_body_size":$size}`},
	{"Caddy log", `{"ts":$unix.0,` + caddy},
	{"Caddy log", "$unix.0\tinfo\thttp.log.access.log0\thandled request\t{" + caddy},
	{"Traefik log", `{"ClientHost":"$user","DownstreamContentSize":$size,"DownstreamStatus":$status,"RequestHost":"$host","RequestMethod":"$method","RequestPath":"$target","ServiceURL":{"Host":"app","Path":"","User":null},"StartUTC":"$iso"}`},
	{"Envoy log", `{"start_time":"$iso","method":"$method","path":"$target","response_code":$status,"bytes_sent":$size,"authority":"$host","x_forwarded_for":null,"downstream_remote_address":"$user:$port"}`},
	{"ECS log", `{"_source":{"@timestamp":"$iso","log":{"file":{"path":"/srv/x"}},"source.ip":"$user","url":{"domain":"$host","path":"$path","query":"$query"},"http":{"request":{"method":"$method"},"response":{"status_code":$status,"body":{"bytes":$size}}}}}`},
	{plainJSON, `{"time":"$iso","path":"/var/log/web/1.txt","status":"info","remote_addr":"$user","user":"","http_host":"$host","request":"$method $path HTTP/1.1","args":"$query","edge_result":$status,"bytes_sent":$size}`},
}

func TestEveryVendorsLogGivesTheSameTrace(t *testing.T) {
	for _, vendor := range vendors {
		require.Equal(t, vendor[0], requireExchanges(t, vendor[1], write("", vendor[1]), nil).Format, vendor[1])
	}
	for header, template := range map[string]string{
		"#Version: 1.0\n#Fields: date time sc-bytes c-ip cs-method cs(Host) cs-uri-stem sc-status cs-uri-query x-host-header\n":                           "$date\t$clock\t$size\t$user\t$method\td1.test\t$path\t$status\t$query\t$host",
		"#Date: 2025-07-09 08:00:00\n#Fields: time s-ip cs-method cs-uri-stem cs-uri-query c-ip cs(User-Agent) cs-host sc-status sc-substatus sc-bytes\n": `$clock 10.0.0.1 $method $path $query $user "a b" $host $status 0 $size`,
		"when,action,domain,uri,query,ip,answer_code,bytes\n":                                                                                             "$iso,$method,$host,$path,$query,$user,$status,$size",
	} {
		requireExchanges(t, header, write(header, template), nil)
	}

	bunny, err := read(t, write("", `MISS|$status|$unix000|$size|12|$user|-|https://$host$target|AT|a b|id|AT`), nil)
	require.NoError(t, err)
	require.Equal(t, []int64{4100, 52, 830, 2}, bunny.Sizes, "Bunny logs no method")
}

func TestEveryLogIsReadInEveryEnvelope(t *testing.T) {
	quoted := func(line string) string {
		text, _ := json.Marshal(line + "\n")
		return string(text)
	}
	for _, vendor := range vendors {
		line := vendor[1]
		for _, wrapped := range []string{
			"Jul  9 08:00:00 10.1.1.1 web[12]: " + line, "<134>$iso cache-ams1 logs[7]: " + line, `<190>1 $iso box web 12 - [meta a="b"] ` + line,
			"$iso stdout F " + line, "\x1b[36mweb-1  |\x1b[0m $iso " + line, "[pod/web-0/web] " + line,
			`{"log":` + quoted(line) + `,"stream":"stdout","time":"$iso"}`, `{"_HOSTNAME":"box","MESSAGE":` + quoted(line) + `}`,
			`{"@timestamp":"$iso","agent":{"name":"box"},"log":{"file":{"path":"/logs/a"}},"message":` + quoted("Jul  9 08:00:00 box web: "+line) + `}`,
		} {
			requireExchanges(t, wrapped, write("starting up\n", wrapped), nil)
		}
	}
}

func TestJSONOfOtherShapes(t *testing.T) {
	array := "[" + strings.Join(strings.Fields(write("", google)), ",") + "]"
	var indented bytes.Buffer
	require.NoError(t, json.Indent(&indented, []byte(array), "", "  "))
	objects := strings.ReplaceAll(strings.Trim(indented.String(), "[]"), "\n  },", "\n  }")
	for _, text := range []string{array, indented.String(), objects, `{"records": ` + array + "}\n"} {
		requireExchanges(t, text, text, nil)
	}
}

func TestFieldsThatComeOrChangeLate(t *testing.T) {
	for _, c := range [][2]string{
		{`{"time":1,"path":"/a","size":5}`, `{"time":1,"path":"/a","query":"b","size":6}`},
		{`{"reqTimeSec":"1","reqPath":"a","bytes":"5"}`, `{"reqTimeSec":"1","reqPath":"a","queryStr":"b","bytes":"6"}`},
		{"#Fields: time cs-uri sc-bytes\n1 /a 5", "#Fields: sc-bytes time cs-uri\n6 1 /b"},
	} {
		got, err := read(t, strings.Repeat(c[0]+"\n", 300)+c[1], nil)
		require.NoError(t, err)
		require.Equal(t, []int64{5, 6}, got.Sizes, c[1])
	}
}

func TestAnUnsafeGuessAsksAndTheFlagSettlesIt(t *testing.T) {
	const row = "$iso,$user,$method,$host,$target,$status,$size"
	for _, c := range []struct {
		header, row, asks string
		settle            func(*Options)
	}{
		{"time,ip,method,host,url,x,size", row, `--status-column "x"`, func(o *Options) { o.Status = "x" }},
		{"time,ip,method,host,url,status,tx_octets", row, `--size-column "tx_octets"`, func(o *Options) { o.Size = "tx_octets" }},
		{"time,ip,method,host,wanted,status,size,id", row + ",$port", "--content-column", func(o *Options) { o.Content = "wanted" }},
		{"time,ip,method,host,url,status,size", "$iso,$user,$method,box$port,http://$host$target,$status,$size", `--host-column "host"`, func(o *Options) { o.Host = None }},
		{"time,ip,method,host,log.file.path,status,size", row, "--content-column", func(o *Options) { o.Content = "5" }},
		{"a,b,c,d,e,f,g,h,i", "$date,$clock,$user,$method,$host,$path,$query,$status,$size", "--time-column", func(o *Options) {
			o.Date, o.Time, o.User, o.Method, o.Host, o.Content, o.Query, o.Status, o.Size = "a", "b", "c", "d", "e", "f", "g", "h", "i"
		}},
	} {
		text := write(c.header+"\n", c.row)
		_, err := read(t, text, nil)
		require.ErrorContains(t, err, c.asks)
		requireExchanges(t, c.header, text, c.settle)
	}
	text := write("", `10.0.0.1 - - [$clf +0000] "$method $target HTTP/1.1" $status $size "-" "a b" "$user" $host`)
	requireExchanges(t, "places in a log", text, func(o *Options) { o.User, o.Host = "10", "11" })
	_, err := read(t, text, func(o *Options) { o.User = "xff" })
	require.ErrorContains(t, err, "give --user-column a position")
}

func TestALineWithoutAUserCounts(t *testing.T) {
	got, err := read(t, "time,user,content,size\n1,,a,5\n2,7,a,5\n3,-,a,5\n4,,a,5\n", nil)
	require.NoError(t, err)
	require.Equal(t, []Request{{1e6, 0, 0}, {2e6, 0, 1}, {3e6, 0, 1}, {4e6, 0, 2}}, got.Requests)
}

func TestARunOfRangesIsOneViewing(t *testing.T) {
	const header = "time,user,content,status,bytes,content_range\n"
	for rows, want := range map[string]struct {
		requests int
		size     int64
	}{
		"9,1,f,206,40\n1,1,f,206,30\n5,2,f,206,30\n":                        {2, 70},
		"0,1,f,206,10\n1500,1,f,206,10\n3000,1,f,206,10\n9000,1,f,206,10\n": {2, 30},
		"1,1,f,206,60\n2,1,f,206,60\n3,2,f,200,100\n":                       {2, 100},
		"1,1,f,200,70\n2,1,f,206,60\n3,1,f,206,60\n":                        {1, 120},
		"1,1,f,206,60,bytes 0-59/90\n2,1,f,206,60,bytes 30-89/90\n":         {1, 90},
		"1,1,f,200,70\n2,1,f,200,70\n":                                      {2, 70},
	} {
		got, err := read(t, header+rows, nil)
		require.NoError(t, err)
		require.Len(t, got.Requests, want.requests, rows)
		require.Equal(t, []int64{want.size}, got.Sizes, rows)
	}
	const anonymous = header + "1,,f,206,5\n2,,f,206,5\n3,,g,200,9\n"
	_, err := read(t, anonymous, nil)
	require.ErrorContains(t, err, "--skip-ranges")
	got, err := read(t, anonymous, func(o *Options) { o.SkipRanges = true })
	require.NoError(t, err)
	require.Equal(t, []int64{9}, got.Sizes)
}

func TestResearchTraces(t *testing.T) {
	var oracle, lcs bytes.Buffer
	lcs.WriteString(lcsMark + "\x03" + strings.Repeat("\x00", lcsHeaderSize-17) + lcsMark)
	for _, r := range [][3]uint32{{0, 77, 600}, {4, 12, 35}, {9, 77, 600}} {
		for _, value := range []any{r[0], uint64(r[1]), r[2], int64(-1)} {
			require.NoError(t, binary.Write(&oracle, binary.LittleEndian, value))
		}
		for _, value := range []any{r[0], uint64(r[1]), uint64(r[2]), uint64(1), int64(-1)} {
			require.NoError(t, binary.Write(&lcs, binary.LittleEndian, value))
		}
	}
	for _, text := range []string{oracle.String(), gzipped(t, oracle.String()), lcs.String(), "0 77 600\n4 12 35\n9 77 600\n", "0 77 600 1\n4 12 35 0\n9 77 600 1\n",
		"# time, object, size, next_access_vtime\n0, 77, 600, 3\n4, 12, 35, -1\n9, 77, 600, -1\n"} {
		got, err := read(t, text, nil)
		require.NoError(t, err)
		require.Equal(t, []Request{{0, 0, 0}, {4e6, 1, 1}, {9e6, 0, 2}}, got.Requests)
		require.Equal(t, []int64{600, 35}, got.Sizes)
	}
	_, err := read(t, oracle.String()[:60], nil)
	require.ErrorContains(t, err, "record 3 is cut short")
	_, err = read(t, "0 1 600\n4 1 35\n9 1 17\n", nil)
	require.ErrorContains(t, err, "--time-column", "an item that keeps changing its size is more likely a user")
}

func TestHolesJoinedFilesAndSeveralFiles(t *testing.T) {
	lines := strings.SplitAfter(write("", combined), "\n")
	first, second := strings.Join(lines[:2], ""), strings.Join(lines[2:], "")
	hole := strings.Repeat("\x00", 2<<20+3)
	for name, text := range map[string]string{"holes": hole + first + hole[:50] + second, "plain, then gzip": first + gzipped(t, second)} {
		requireExchanges(t, name, text, nil)
	}

	var files []File
	for _, text := range []string{first, "", gzipped(t, strings.Join(strings.SplitAfter(write("", google), "\n")[2:], ""))} {
		files = append(files, File{"part", func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil }})
	}
	got, err := ReadFiles(t.Context(), files, DefaultOptions())
	require.NoError(t, err)
	require.Equal(t, requireExchanges(t, "whole", first+second, nil).Requests, got.Requests)
	require.Equal(t, `skipped line 2 of "part": not answered 200`, got.Skipped[0].String())
}
