package nvim

import "strconv"

// Extmark is one of the marks of [Extmarks]. All of its numbers count from 0. With an EndRow of -1 it has no end.
type Extmark struct{ Row, Col, EndRow, EndCol, Style int }

// Extmarks are set in one call, which costs half as much as a call for each.
type Extmarks struct {
	Buffer    Buffer
	Namespace int
	// Styles are options of nvim_buf_set_extmark, without id and the end.
	Styles []Dict
	Marks  []Extmark
	// Clear, if given, is the first row to clear beforehand and the one after the last, or -1 for the end.
	Clear *[2]int
	// Changedtick, if given, makes it an error, with nothing cleared or set, unless the buffer still has it.
	Changedtick int
}

// Set sets them.
func (e Extmarks) Set() error { return outcome(e.send(false), nil) }

// SetForIDs sets them, and gives each mark's id.
func (e Extmarks) SetForIDs() (ids []int, err error) {
	err = outcome(e.send(true), &ids)
	return ids, err
}

func (e Extmarks) send(ids bool) uint32 {
	head := Dict{"buffer": e.Buffer, "namespace": e.Namespace, "ids": ids, "clear": e.Clear}
	if e.Changedtick != 0 {
		head["unchanged"] = []any{e.Buffer, e.Changedtick}
	}
	text := appendValue(make([]byte, 0, 256+20*len(e.Marks)), head)
	text = append(text[:len(text)-1], `,"styles":`...)
	text = appendList(text, e.Styles, func(out []byte, style Dict) []byte { return appendValue(out, style) })
	text = appendList(append(text, `,"marks":`...), e.Marks, func(out []byte, mark Extmark) []byte {
		for _, number := range [...]int{mark.Row, mark.Col, mark.EndRow, mark.EndCol} {
			out = append(strconv.AppendInt(out, int64(number), 10), ',')
		}
		return strconv.AppendInt(out, int64(mark.Style), 10)
	})
	return hostSetExtmarks(send(append(text, '}')))
}
