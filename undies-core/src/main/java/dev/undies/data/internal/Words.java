package dev.undies.data.internal;

import java.util.Locale;

/** The few words that Undies itself puts into a table. */
record Words(String total, String yes, String no) {
    private static final Words NEUTRAL = new Words("Total", "true", "false");
    private static final Words ENGLISH = new Words("Total", "Yes", "No");

    static Words of(Locale locale) {
        return switch (locale.getLanguage()) {
            case "" -> NEUTRAL;
            case "ar" -> new Words("الإجمالي", "نعم", "لا");
            case "bg" -> new Words("Общо", "Да", "Не");
            case "ca" -> new Words("Total", "Sí", "No");
            case "cs" -> new Words("Celkem", "Ano", "Ne");
            case "da" -> new Words("I alt", "Ja", "Nej");
            case "de" -> new Words("Summe", "Ja", "Nein");
            case "el" -> new Words("Σύνολο", "Ναι", "Όχι");
            case "es" -> new Words("Total", "Sí", "No");
            case "et" -> new Words("Kokku", "Jah", "Ei");
            case "fi" -> new Words("Yhteensä", "Kyllä", "Ei");
            case "fr" -> new Words("Total", "Oui", "Non");
            case "he", "iw" -> new Words("סך הכול", "כן", "לא");
            case "hi" -> new Words("कुल", "हाँ", "नहीं");
            case "hr" -> new Words("Ukupno", "Da", "Ne");
            case "hu" -> new Words("Összesen", "Igen", "Nem");
            case "id", "in" -> new Words("Total", "Ya", "Tidak");
            case "it" -> new Words("Totale", "Sì", "No");
            case "ja" -> new Words("合計", "はい", "いいえ");
            case "ko" -> new Words("합계", "예", "아니요");
            case "lt" -> new Words("Iš viso", "Taip", "Ne");
            case "lv" -> new Words("Kopā", "Jā", "Nē");
            case "nb", "nn", "no" -> new Words("Totalt", "Ja", "Nei");
            case "nl" -> new Words("Totaal", "Ja", "Nee");
            case "pl" -> new Words("Razem", "Tak", "Nie");
            case "pt" -> new Words("Total", "Sim", "Não");
            case "ro" -> new Words("Total", "Da", "Nu");
            case "ru" -> new Words("Итого", "Да", "Нет");
            case "sk" -> new Words("Spolu", "Áno", "Nie");
            case "sl" -> new Words("Skupaj", "Da", "Ne");
            case "sv" -> new Words("Totalt", "Ja", "Nej");
            case "th" -> new Words("รวม", "ใช่", "ไม่ใช่");
            case "tr" -> new Words("Toplam", "Evet", "Hayır");
            case "uk" -> new Words("Разом", "Так", "Ні");
            case "vi" -> new Words("Tổng", "Có", "Không");
            case "zh" ->
                new Words(
                        locale.getScript().equals("Hant")
                                        || (locale.getScript().isEmpty()
                                                && locale.getCountry().matches("TW|HK|MO"))
                                ? "總計"
                                : "总计",
                        "是",
                        "否");
            default -> ENGLISH;
        };
    }
}
