using System.Text.RegularExpressions;
using UnCensor.Data.Cells;

namespace UnCensor.Data.Layouts;

/// <summary>The words that laboratories put in column names, in lower case and without accents.</summary>
internal static partial class Vocabulary
{
    public static HashSet<string> Value { get; } = Text.Words(
        "result results value values val va conc concentration concentrations measure measurement amount "
            + "reading raw ergebnis messwert "
            + "wert konzentration gehalt "
        + "resultat valeur teneur resultado valor concentracion concentracao risultato valore concentrazione "
        + "waarde meetwaarde resultaat "
        + "varde matvarde verdi vaerdi tulos arvo wynik hodnota");

    public static HashSet<string> Analyte { get; } = Text.Words(
        "analyte analytes parameter parameters param parm characteristic chemical compound constituent "
            + "determinand determinant substance "
            + "contaminant pollutant element component "
        + "variable analyt stoff substanz messgrosse kenngrosse parametre parametro analito sustancia "
        + "sostanza stof parametr amne "
        + "parametri komponente componente composto ukazatel wskaznik maaritys analyytti suure");

    public static HashSet<string> Unit { get; } = Text.Words(
        "unit units uom einheit masseinheit unite unites unidad unidades unidade unita eenheid enhet enhed "
            + "yksikko jednostka jednotka");

    public static HashSet<string> Flag { get; } = Text.Words(
        "flag flags qualifier qualifiers qual quals qualif remark rmk operator prefix sign vorzeichen "
            + "kennzeichen signe signo segno "
            + "limietsymbool teken qualificatif calificador");

    /// <summary>These name a flag only over the right contents.</summary>
    public static HashSet<string> PossibleFlag { get; } =
        Text.Words("q lq vq status remarks comment comments note notes condition bemerkung remarque symbol "
            + "modifier relation indicator");

    /// <summary>Columns in which people write what they like.</summary>
    public static HashSet<string> Prose { get; } = Text.Words(
        "comment comments remarks note notes description bemerkung bemerkungen kommentar remarque "
            + "remarques commentaire observaciones");

    public static HashSet<string> Usable { get; } = Text.Words("reportable usable useable");

    public static HashSet<string> Site { get; } = Text.Words(
        "site station well location loc locality point bore borehole boring outfall area zone plot transect "
            + "siteid stationid wellid locid "
        + "messstelle standort brunnen pozo estacion puits stasjon");

    /// <summary>Words that may stand beside one for a site, and leave it the site's name.</summary>
    public static HashSet<string> Identifier { get; } = Text.Words(
        "id identifier name nm code cd no nr num number sample sampling monitoring sys field label");

    public static HashSet<string> TrueIsNondetect { get; } = Text.Words(
        "nd nondetect nondetects nondetected undetected cen cens censor censored censoring bdl blq bql below "
            + "under less lt left zensiert "
            + "censure censurado <");

    public static HashSet<string> TrueIsDetect { get; } =
        Text.Words("d det detect detects detected detection hit quantified uncensored nachgewiesen detecte detectado");

    public static HashSet<string> Negation { get; } = Text.Words("not non no nicht");

    public static HashSet<string> ReportingLimit { get; } = Text.Words(
        "rl mrl lrl rdl lor loq pql eql sql crql ql lloq bg lq bestimmungsgrenze rapportagegrens "
            + "rapporteringsgrans kvantifiseringsgrense");

    public static HashSet<string> DetectionLimit { get; } =
        Text.Words("dl mdl mdc mda idl edl lod ld nwg nachweisgrenze detectiegrens detektionsgrans "
            + "deteksjonsgrense detektionsgraense");

    public static HashSet<string> Limit { get; } = Text.Words("limit limits lim limite seuil");

    public static HashSet<string> Reporting { get; } = Text.Words(
        "reporting report rep rpt quantitation quantification quant cuantificacion quantificacao "
            + "quantificazione censoring practical");

    public static HashSet<string> Basis { get; } = Text.Words(
        "fraction fraktion fraccion fracao speciation basis filtered filtration matrix matrice matriz "
            + "media hoedanigheid dissolved");

    /// <summary>Numbers that describe a sample, a rule or an uncertainty, and are not results.</summary>
    public static HashSet<string> Descriptive { get; } = Text.Words(
        "id ids identifier nr num number nummer numero index row obs key seq cas casrn pcode zip plz postcode "
            + "huc fips date datum fecha "
            + "dt time zeit uhrzeit hora heure timestamp "
        + "year yr jahr annee ano month monat day week quarter season lat latitude lon long lng longitude "
        + "easting northing utm coord "
        + "rechtswert hochwert "
        + "elevation elev altitude depth tiefe profondeur profundidad state county country province site "
        + "station well location loc "
        + "locality plot transect group batch event round survey replicate "
        + "sample probe messstelle standort brunnen echantillon muestra pozo population einwohner "
        + "einwohnerzahl dilution df uncertainty "
        + "unsicherheit incertitude error precision bias "
        + "confidence recovery rpd reference spike mcl standard standards criterion criteria "
        + "guideline regulatory permit action "
        + "screening threshold grenzwert richtwert");

    /// <summary>Words that leave a name as general as it was.</summary>
    public static HashSet<string> Filler { get; } = Text.Words(
        "code codes name text txt type numeric final reported measured lab laboratory analytical analysis "
            + "method validator validated "
            + "validation interpreted "
        + "is of de du la der level lower minimum than label yn");

    private static HashSet<string> Analytes { get; } = Text.Words(
        "lead zinc arsenic cadmium copper mercury nickel chromium iron manganese selenium barium boron "
            + "aluminum aluminium nitrate "
            + "nitrite ammonia ammonium phosphorus phosphate "
        + "chloride sulfate sulphate fluoride benzene toluene atrazine trichloroethene pcb pcbs tce pfos "
        + "pfoa blei zink arsen kupfer "
        + "quecksilber chrom eisen mangan nitrat chlorid sulfat "
        + "plomb cuivre mercure nitrates plomo cobre arsenico cadmio piombo lood koper bly pb zn cd cu hg ni cr fe mn "
        + "antimony beryllium calcium cobalt lithium magnesium molybdenum potassium silver sodium strontium thallium "
        + "uranium vanadium cyanide bromide sulfide ethylbenzene xylene xylenes naphthalene phenanthrene pyrene "
        + "fluoranthene anthracene chloroform tetrachloroethene glyphosate pce btex mtbe pfhxs pfna pfbs "
        + "aluminio antimonio arsenio bario boro calcio chumbo cobalto cromo ferro hierro magnesio manganes manganeso "
        + "mercurio molibdenio molibdeno niquel nichel potasio potassio rame selenio sodio zinco cloreto cloruro "
        + "nitrato nitrito sulfato benzeno benceno tolueno chrome kobalt natrium kalium benzol kwik koppar kobber sink");

    /// <summary>"Lead" and "Copper, total", but not "Copper Creek".</summary>
    public static bool IsAnalyte(string text) =>
        text.Length < 80 && Text.Fold(text).Split([',', '(', '[', '_'])[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Where(word => word is not ("total" or "dissolved" or "as" or "n" or "p" or "-")).ToArray() is [var only]
        && Analytes.Contains(only);

    /// <summary>Uranium's isotopes are spelt like a number with the qualifier U.</summary>
    public static bool IsIsotope(string text) => text is ['2', '3', >= '2' and <= '8', 'U'];

    /// <summary>
    /// False for an upper limit, a standard, a holding time or an uncertainty. It covers WQX's list of limit types.
    /// </summary>
    public static bool IsCensoringLimit(string type) => !OtherLimit().IsMatch(Text.Fold(type));

    [GeneratedRegex(
        @"upper|maximum|standard|criteri|guideline|permit|regulat|action|\bmcl\b|holding|uncertainty|threshold|workplan")]
    private static partial Regex OtherLimit();
}
