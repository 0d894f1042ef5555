package class

import (
	"io"
	"slices"
	"strings"

	"example.com/algograde/grader/internal/gradebook"
)

// publish draws every report from the stored records, and then marks the folder
// finished. The worksheet may be nil.
func (f *folder) publish(m manifest, worksheet *gradebook.Worksheet) (Summary, error) {
	summary := Summary{Exercises: m.Exercises, Files: []string{gradesFile}}
	for i := range m.Members {
		who := &m.Members[i]
		stored, err := readRecord(f.path(recordName(who.Key)))
		if err != nil {
			return Summary{}, err
		}
		who.Record = stored.digest()
		row, reasons := m.row(*who, stored), looks(*who, stored)
		summary.Rows = append(summary.Rows, row)
		if len(reasons) > 0 {
			summary.Looks = append(summary.Looks, who.Key+": "+strings.Join(reasons, " "))
		}
		if who.Kept != "" || stored.Score == nil {
			summary.Failed++
		}
	}
	summary.Notes = slices.Concat(m.Notes, removedNotes(f.dir))
	err := f.render(gradesFile, func(w io.Writer) error { return gradebook.WriteGrades(w, m.Exercises, summary.Rows) })
	if err != nil {
		return Summary{}, err
	}
	if err := f.writeUploads(m, worksheet, &summary); err != nil {
		return Summary{}, err
	}
	m.Finished = true
	return summary, f.writeManifest(m)
}

// writeUploads writes the files for Canvas and Moodle. A shard has none, so
// that part of a class is not uploaded by mistake.
func (f *folder) writeUploads(m manifest, worksheet *gradebook.Worksheet, summary *Summary) error {
	if m.Shard.partial() {
		if worksheet != nil {
			summary.Notes = append(summary.Notes, "a shard fills in no worksheet; give --worksheet to merge")
		}
		return nil
	}
	usesCanvas := slices.ContainsFunc(m.Members, func(who member) bool { return who.CanvasID != "" })
	summary.Files = append(summary.Files, canvasFile)
	err := f.render(canvasFile, func(w io.Writer) error {
		notes, err := gradebook.WriteCanvas(w, m.Title, summary.Rows)
		if usesCanvas {
			summary.Notes = append(summary.Notes, notes...)
		}
		return err
	})
	if err != nil {
		return err
	}
	if worksheet == nil {
		if f.has(worksheetFile) {
			summary.Notes = append(summary.Notes, worksheetFile+" is an earlier run's; give --worksheet to bring it up to date")
		}
		return nil
	}
	summary.Files = append(summary.Files, worksheetFile)
	return f.render(worksheetFile, func(w io.Writer) error {
		notes, err := worksheet.Fill(w, summary.Rows)
		summary.Notes = append(summary.Notes, notes...)
		return err
	})
}
