// kotlinc -cp examples/target/docrange-examples.jar -script examples/scripts/footnotes.main.kts IN OUT

import io.github.docrange.Doc

require(args.size == 2) { "Give IN and OUT." }
val doc = Doc.open(args[0])

for (marker in listOf("<FN:*>", "{FN:*}")) {
    doc.find(marker).where { it.group(1).text().isNotBlank() }.toFootnotes()
}
doc.save(args[1])

val notes = doc.footnotes()
for (note in notes) {
    println("${note.number()}. ${note.text()}")
}
if (!notes.isEmpty) {
    println("The first mark is at ${notes[0].mark().start()}; the notes have ${notes.sumOf { it.range().wordCount() }} words.")
}
doc.warnings().forEach { System.err.println("warning: $it") }
