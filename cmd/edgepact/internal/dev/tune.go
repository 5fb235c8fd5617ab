package dev

import (
	"encoding/binary"
	"math"
)

// SampleName is the name that the sample is published under.
const SampleName = "sample"

const samplePage = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Edgepact sample</title>
<h1>Hello from the edge</h1>
<p>The provider sent this page. The tune comes from an edge, which is paid for it.</p>
<audio src="tune.wav" controls></audio>
</html>
`

// tune returns a WAV file of a scale, so that the sample has something to play.
func tune() []byte {
	const rate, noteLength = 8000, 4000
	var sound []byte
	for _, semitones := range []float64{0, 2, 4, 5, 7, 9, 11, 12} {
		for i := range noteLength {
			wave := math.Sin(2 * math.Pi * 261.63 * math.Exp2(semitones/12) * float64(i) / rate)
			sound = binary.LittleEndian.AppendUint16(sound, uint16(int16(8000*wave*(1-float64(i)/noteLength))))
		}
	}
	// The format is one channel of 16-bit samples.
	file := binary.LittleEndian.AppendUint32([]byte("RIFF"), uint32(36+len(sound)))
	file = append(file, "WAVEfmt "...)
	for _, field := range []uint32{16, 1 | 1<<16, rate, 2 * rate, 2 | 16<<16} {
		file = binary.LittleEndian.AppendUint32(file, field)
	}
	return append(binary.LittleEndian.AppendUint32(append(file, "data"...), uint32(len(sound))), sound...)
}
