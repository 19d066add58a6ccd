package io.github.docrange.internal.xml;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The order that the schema gives to the children of each element. {@code *} stands for every name not listed. */
final class SchemaOrder {
    private static final String TABLE = """
            p: pPr *
            r m:r: m:rPr rPr *
            tbl: tblPr tblGrid *
            tr: tblPrEx trPr *
            tc: tcPr *
            body: * sectPr
            sdt: sdtPr sdtEndPr sdtContent
            sdtPr: rPr alias tag id lock placeholder temporary showingPlcHdr dataBinding label tabIndex *
            rPr: ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss \
            imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr \
            shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath * rPrChange
            pPr: pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd \
            tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi \
            adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection \
            textAlignment textboxTightWrap outlineLvl divId cnfStyle * rPr sectPr pPrChange
            numPr: ilvl numId numberingChange ins
            pBdr: top left bottom right between bar
            tblBorders tcBorders tblCellMar tcMar: top start left bottom end right insideH insideV tl2br tr2bl
            tblPr tblPrEx: tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc \
            tblCellSpacing tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription * \
            tblPrChange tblPrExChange
            tblGrid: gridCol tblGridChange
            trPr: cnfStyle divId gridBefore gridAfter wBefore wAfter cantSplit trHeight tblHeader tblCellSpacing jc \
            hidden ins del trPrChange
            tcPr: cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign \
            hideMark headers cellIns cellDel cellMerge tcPrChange
            sectPr: headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType \
            pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings * \
            sectPrChange
            footnotePr endnotePr: pos numFmt numStart numRestart footnote endnote
            styles: docDefaults latentStyles style
            docDefaults: rPrDefault pPrDefault
            style: name aliases basedOn next link autoRedefine hidden uiPriority semiHidden unhideWhenUsed qFormat \
            locked personal personalCompose personalReply rsid pPr rPr tblPr trPr tcPr tblStylePr
            tblStylePr: pPr rPr tblPr trPr tcPr
            numbering: numPicBullet abstractNum num numIdMacAtCleanup
            abstractNum: nsid multiLevelType tmpl name styleLink numStyleLink lvl
            num: abstractNumId lvlOverride
            lvlOverride: startOverride lvl
            lvl: start numFmt lvlRestart pStyle isLgl suff lvlText lvlPicBulletId legacy lvlJc pPr rPr
            settings: writeProtection view zoom removePersonalInformation removeDateAndTime doNotDisplayPageBoundaries \
            displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData \
            embedTrueTypeFonts embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges \
            bordersDoNotSurroundHeader bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors \
            hideGrammaticalErrors activeWritingStyle proofState formsDesign attachedTemplate linkStyles \
            stylePaneFormatFilter stylePaneSortMethod documentType mailMerge revisionView trackRevisions \
            doNotTrackMoves doNotTrackFormatting documentProtection autoFormatOverride styleLockTheme styleLockQFSet \
            defaultTabStop autoHyphenation consecutiveHyphenLimit hyphenationZone doNotHyphenateCaps showEnvelope \
            summaryLength clickAndTypeStyle defaultTableStyle evenAndOddHeaders bookFoldRevPrinting bookFoldPrinting \
            bookFoldPrintingSheets drawingGridHorizontalSpacing drawingGridVerticalSpacing \
            displayHorizontalDrawingGridEvery displayVerticalDrawingGridEvery doNotUseMarginsForDrawingGridOrigin \
            drawingGridHorizontalOrigin drawingGridVerticalOrigin doNotShadeFormData noPunctuationKerning \
            characterSpacingControl printTwoOnOne strictFirstAndLastChars noLineBreaksAfter noLineBreaksBefore \
            savePreviewPicture doNotValidateAgainstSchema saveInvalidXml ignoreMixedContent alwaysShowPlaceholderText \
            doNotDemarcateInvalidXml saveXmlDataOnly useXSLTWhenSaving saveThroughXslt showXMLTags \
            alwaysMergeEmptyNamespace updateFields hdrShapeDefaults footnotePr endnotePr compat docVars rsids m:mathPr \
            attachedSchema themeFontLang clrSchemeMapping doNotIncludeSubdocsInStats doNotAutoCompressPictures \
            forceUpgrade captions readModeInkLockDown smartTagType shapeDefaults doNotEmbedSmartTags decimalSymbol \
            listSeparator *
            ct:Types: ct:Default ct:Override
            """;

    private static final Map<String, Map<String, Integer>> RANKS = ranks();

    private SchemaOrder() {}

    /** Gives the child that a new child of this name goes before, or null for the end. */
    static @Nullable Node successor(Node parent, String name) {
        Map<String, Integer> ranks = RANKS.get(parent.name);
        if (ranks == null) {
            return null;
        }
        int other = ranks.getOrDefault("*", Integer.MAX_VALUE);
        int rank = ranks.getOrDefault(name, other);
        Node successor = null;
        for (Node child = parent.last(); child != null; child = child.previous) {
            int theirs = ranks.getOrDefault(child.name, other);
            if (theirs <= rank && !child.is(Node.ASIDE)) {
                break;
            }
            successor = child;
        }
        return successor;
    }

    private static Map<String, Map<String, Integer>> ranks() {
        Map<String, Map<String, Integer>> all = new HashMap<>();
        for (String line : TABLE.lines().toList()) {
            int colon = line.indexOf(": ");
            Map<String, Integer> ranks = new HashMap<>();
            for (String child : XmlText.words(line.substring(colon + 2))) {
                ranks.put(child, ranks.size());
            }
            XmlText.words(line.substring(0, colon)).forEach(parent -> all.put(parent, ranks));
        }
        return all;
    }
}
