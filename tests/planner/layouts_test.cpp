// The layouts that rotas have besides a plain list: codes, grids and absences, in several
// languages.
#include "tests/support/tables.hpp"

namespace shiftclass::tables {
namespace {

TEST(Codes, HaveTheirTimesFromALegendWhereverItStands) {
  for (const char* people :
       {"Name,Mon,Tue\nAna,E,L\nBen,L,OFF\n\nE = 07:00-14:30\nL = 14:00-21:30\n",
        "Name,Mon,Tue\nAna,E,L\nBen,L,O\nE = 07:00-14:30\nL = 14:00-21:30\nO = off\n",
        "\"Key: E = 7am-2:30pm, L = 14:00-21:30\"\nName,Mon,Tue\nAna,E,L\nBen,L,\n",
        ("Name,Mon,Tue\nAna,E,N\nBen,L,\n\nCode,Shift,Start,End\nE,Early,7:00,14:30\nL,Late,14:00,"
         "21:30\nN,Night,21:00,7:00\n"),
        "Code,From,To\nE,7:00,14:30\nL,14:00,21:30\n\nName,Mon,Tue\nAna,E,L\nBen,L,\n",
        "Name,Mon,Tue,,Code,Hours\nAna,E,L,,E,7:00-14:30\nBen,L,,,L,14:00-21:30\n",
        "Name,Mon,Tue\nAna,1,2\nBen,2,\n\n1 = 07:00-14:30\n2 = 14:00-21:30\n",
        "Name,Mon,Tue\nAna,E,2\nBen,2,\n\nShift,Times\nE,07:00-14:30\n2,14:00-21:30\n",
        "Name,Mon,Tue\nAna,E,DO\nBen,L,DO\n\nE = 7:00-14:30\nL = 14:00-21:30\nDO = Day off\n",
        "Name,Mon,Tue\nAna,M,L\nBen,T,L\n\nM: mañana (7:00 a 15:00)\nT: 14:00-22:00\nL: libre\n",
        "Name,Day,Shift\nAna,Mon,Early\nBen,Mon,Late\n\nEarly: 7:00-14:30\nLate: 14:00-21:30\n",
        "Date,Ana,Ben\n2026-03-02,F,S\n2026-03-03,S,frei\n\nF = 6:00-14:00\nS = 14:00-22:00\n"})
    EXPECT_EQ(best_with(early_and_late, people), "optimal 2 a=Ana b=Ben c=") << people;
}

TEST(Codes, WithoutALegendAreEachAQuestionThatAWordAnswers) {
  const char* people = "Name,Mon,Tue\nAna,E,N\nBen,L,\n";
  EXPECT_THAT(best_with(early_and_late, people),
              testing::AllOf(HasSubstr("3 questions"), HasSubstr("--word 'E=MEANING'"),
                             HasSubstr("--word 'N=MEANING'")));
  EXPECT_EQ(
      best_with(early_and_late, people, {.words = {"E=7:00-14:30", "L=14:00-21:30", "N=off"}}),
      "optimal 2 a=Ana b=Ben c=");
}

TEST(Codes, ALegendThatSaysMoreIsUnreadAndOneWithTwoMeaningsIsRefused) {
  EXPECT_THAT(
      best_with(early_and_late, "Name,Mon,Tue\nAna,E,E\n\nE = 7:00-14:30 but not on Tuesdays\n"),
      HasSubstr("but not on Tuesdays"));
  EXPECT_THAT(
      best_with(early_and_late, "Name,Mon,Tue\nAna,E,E\n\nE = 7:00-14:30\nE = 9:00-17:00\n"),
      HasSubstr("and also for"));
}

TEST(Codes, ARemarkBesideTheLegendIsUnread) {
  EXPECT_EQ(
      best_with(early_and_late, "Name,Mon,Tue,Notes\nAna,E,E,x\n\nE = 7:00-14:30,,,new in March\n",
                {.ignored = {"Notes"}}),
      "optimal 2 a=Ana b= c=Ana | staff, rows that are not part of the table: 'new in March' (row "
      "4)");
}

TEST(Codes, APersonWhoIsNamedInAnotherRowIsNone) {
  EXPECT_THAT(best_with(one_job, "Name,Hours,Buddy\nAl,9:00-17:00,Bo\nBo,11:00-17:00,\n"),
              testing::StartsWith("optimal 1 a=Al | staff, column 3"));
}

TEST(Grids, SayYesOrNoUnderDaysOrSlots) {
  for (const char* people :
       {"Name,Mon,Tue\nAna,Y,N\nBen,N,Y\n", "Name,2026-03-02,2026-03-03\nAna,1,0\nBen,0,1\n",
        "Name,Mon,Tue\nAna,Ja,Nein\nBen,Nein,Ja\n",
        "Date,Ana,Ben\n2026-03-02,Yes,No\n2026-03-03,No,Yes\n",
        "Name,Mon 9-12,Mon 13-17,Tue 9-12\nAna,Y,N,N\nBen,N,Y,Y\n",
        (",Mon,,Tue,\nName,9:00-10:00,10:00-11:00,9:00-10:00,10:00-11:00\nAna,1,0,0,1\nBen,0,1,1,"
         "0\n"),
        "Name,Day,9:00,9:30,10:00\nAna,Mon,Y,Y,N\nAna,Tue,Y,N,Y\nBen,Tue,Y,Y,N\n",
        "Name,Mon AM,Tue AM\nAna,Y,N\nBen,N,Y\n\nAM = 8:00-12:00\n"})
    EXPECT_EQ(best_with(on_two_days, people), "optimal 2 a=Ana b=Ben") << people;
}

TEST(Grids, NobodyIsGivenWorkOnAMaybe) {
  EXPECT_THAT(best_with(on_two_days, "Name,Mon,Tue\nAna,Yes,Maybe\n"),
              testing::AllOf(HasSubstr("optimal 1 a=Ana b= |"), HasSubstr("'Maybe' (row 2)")));
  EXPECT_EQ(best_with(on_two_days, "Name,Mon,Tue\nAna,Yes,Maybe\n", {.words = {"Maybe=yes"}}),
            "optimal 2 a=Ana b=Ana");
}

TEST(Grids, OfPeopleByJobsSayWhoCanDoWhich) {
  EXPECT_EQ(best_with("job,start,end\nTill,9:00,10:00\nBar,9:00,10:00\nDoor,11:00,12:00\n",
                      "Name,Till,Bar,Door\nAna,N,Y,N\nBen,Y,Y,N\n"),
            "optimal 2 Till=Ben Bar=Ana Door=");
  EXPECT_EQ(
      best_with("job,start,end,Ana,Ben\na,9:00,10:00,,Y\nb,9:00,10:00,Y,Y\nc,11:00,12:00,N,N\n",
                ana_and_ben),
      "optimal 2 a=Ben b=Ana c=");
}

TEST(Grids, MayHaveTheJobsDownAndThePeopleAcross) {
  const char* jobs = "job,start,end\nTill,9:00,10:00\nBar,9:00,10:00\nDoor,11:00,12:00\n";
  for (const std::string corner : {"Job", ""})
    EXPECT_EQ(best_with(jobs, corner + ",Ana,Ben\nTill,N,Y\nBar,Y,Y\nDoor,N,N\n"),
              "optimal 2 Till=Ben Bar=Ana Door=");
  EXPECT_THAT(sheet_of_tables(jobs, "Name,Till,Bar\nAna,Y,N\n", {.people = true}).notation.caveats,
              testing::Contains(HasSubstr("who can do 'Door'")));
}

TEST(Grids, TakeTheirDaysFromMidnightsFromAMonthInATitleOrFromInitials) {
  for (const char* people : {"Name,2026-03-02 00:00,2026-03-03 00:00\nAna,Y,N\nBen,N,Y\n",
                             "März 2026\nName,1,2,3\n,So,Mo,Di\nAna,,8-16,\nBen,,,8-16\n",
                             "March 2026\n,Sun,Mon,Tue\nName,1,2,3\nAna,N,Y,N\nBen,N,N,Y\n",
                             "Nom,lun. 2 mars,mar. 3 mars\nAna,7h-14h,\nBen,,7h-14h\n",
                             "Nombre,L,M,X,J,V\nAna,8-16,,,,\nBen,,8-16,,,\n",
                             "Name,When? [Monday],When? [Tuesday]\nAna,9am-12pm,\nBen,,9am-12pm\n",
                             "Name,Free? [Mon 9-12],Free? [Tue 9-12]\nAna,Yes,No\nBen,No,Yes\n"})
    EXPECT_THAT(best_with(on_two_days, people), testing::StartsWith("optimal 2 a=Ana b=Ben"))
        << people;
}

TEST(Grids, TicksThatMayMeanAwayAreAQuestionOrUnread) {
  for (const char* people : {"Unavailable,Mon,Tue\nAna,x,\nBen,,x\n",
                             "Days when you can NOT come\nName,Mon,Tue\nAna,Y,N\nBen,N,Y\n",
                             "Holidays,Mon 9-12,Tue 9-12\nAna,1,0\nBen,0,1\n"}) {
    EXPECT_THAT(best_with(on_two_days, people), HasSubstr("--ticks away")) << people;
    EXPECT_THAT(best_with(on_two_days, people, {.ticks_mean_away = true}),
                testing::StartsWith("optimal 2 a=Ben b=Ana"));
    EXPECT_THAT(best_with(on_two_days, people, {.ticks_mean_away = false}),
                testing::StartsWith("optimal 2 a=Ana b=Ben"));
  }
  EXPECT_THAT(best_with(on_two_days, "Nieobecni,Mon,Tue\nAna,1,0\n"),
              HasSubstr("'Nieobecni' (row 1)"));
  EXPECT_THAT(best_with(on_two_days, "Name,Mon,Tue\nAna,x,\n"), HasSubstr("'x' (row 2)"));
}

TEST(Absences, AreTakenOutOfThePersonsHours) {
  const std::string staff = "Name,From,To\nAna,8:00,16:00\n";
  for (const char* absences :
       {"Name,From,To\nAna,2026-03-03,2026-03-06\n", "Employee,Date\nana,2026-03-03\n",
        "Name,First day,Last day,Type\nAna,2026-03-03,2026-03-03,Annual leave\n",
        "Name,Date,From,To\nAna,2026-03-02,12:00,13:00\nAna,2026-03-03,9:30,11:00\n",
        ("Name,From,To,Status\nAna,2026-03-01,2026-03-02,rejected\nAna,2026-03-03,2026-03-03,"
         "approved\n"),
        "Name,From,To\nAna,46084,46084\n", "Name,From,To\nAna,2026-03-03 00:00,2026-03-03 00:00\n",
        "Name,2026-03-02,2026-03-03\nAna,0,1\n"}) {
    EXPECT_EQ(best_with(on_two_days, staff + "\nHolidays\n" + absences), "optimal 1 a=Ana b=")
        << absences;
    const Rota rota = understand({{on_two_days, "jobs"}, {staff, "staff"}, {absences, "absences"}},
                                 {.problem = Problem::mscs, .people = true})
                          .take_sheet()
                          .rota;
    EXPECT_EQ(solve_rota(rota).value, 1) << absences;
  }
}

TEST(Absences, AnyMarkInTheirGridIsOne) {
  EXPECT_THAT(
      best_with(on_two_days, std::string(ana) + "\nHolidays\nName,2 Mar,3 Mar,4 Mar\nAna,,H,H\n"),
      testing::StartsWith("optimal 1 a=Ana b= |"));
}

TEST(Absences, OfSomebodyWhoIsNotListedAreUnread) {
  EXPECT_THAT(best_with(on_two_days, std::string(ana) + "\nHolidays\nName,Date\nAnna,2026-03-03\n"),
              HasSubstr("'Anna' (row 6)"));
}

TEST(Absences, AdviceOnAColumnOfDaysShowsBothReadings) {
  const char* people = "Name,Can't do\nXan,Tuesday\n";
  EXPECT_THAT(best_with(on_two_days, people),
              testing::AllOf(HasSubstr("Xan would be away on 'Tuesday'"),
                             HasSubstr("Xan would work only on 'Tuesday'")));
  EXPECT_EQ(best_with(on_two_days, people, {.columns = {"#2=days-off"}}), "optimal 1 a=Xan b=");
  EXPECT_EQ(best_with(on_two_days, "Name,Blockout dates\nXan,\"2026-03-02, 2026-03-09\"\n",
                      {.columns = {"Blockout dates=days-off"}}),
            "optimal 1 a= b=Xan");
}

TEST(People, AnIdBesideANameIsOnePerson) {
  const char* people = "Carer ID,Carer name\nk1,Ida Moss\nk2,Joel Nye\n";
  EXPECT_EQ(
      best_with("job,start,end,Carer ID,Carer name\na,9:00,10:00,k2,Joel Nye\nb,9:00,10:00,,\n",
                people),
      "optimal 2 a=Joel Nye b=Ida Moss");
  EXPECT_THAT(best_with("job,start,end,Carer ID,Carer name\na,9:00,10:00,k1,Joel Nye\n", people),
              HasSubstr("is not the same person"));
}

TEST(Nights, TheSmallHoursUnderTheEveningsDayNeedADayStart) {
  const char* jobs = "job,day,start,end\na,Fri,22:00,23:00\nb,Fri,01:00,03:00\n";
  const char* people = "name,day,from,to\nDot,Fri,19:00,04:00\n";
  EXPECT_THAT(sheet_of_tables(jobs, people, {.people = true}).notation.caveats,
              testing::Contains(HasSubstr("--day-start")));
  EXPECT_EQ(best_with(jobs, people, {.day_start = 5 * 60}), "optimal 2 a=Dot b=Dot");
}

TEST(Languages, TheUsualHeadingsAreKnownInFive) {
  for (const auto& [jobs, people] :
       {std::pair{"Aufgabe;Datum;Beginn;Ende;Qualifikation\na;2. März 2026;9:00;10:00;x1\nb;3. "
                  "März 2026;9:00;10:00;\n",
                  "Mitarbeiter;Montag;Dienstag;Qualifikationen\nAna;8 bis 16 "
                  "Uhr;frei;x1\nBen;8-16;8-16;\n"},
        {("Tâche;Date;Heure de début;Heure de fin;Compétence\na;lundi 2 mars "
          "2026;9h;10h;x1\nb;mardi 3 mars 2026;9h;10h;\n"),
         "Prénom;lun.;mar.;mer.;Compétences\nAna;8h à 16h;repos;;x1\nBen;8h-16h;8h-16h;;\n"},
        {("Tarea;Fecha;Inicio;Fin;Habilidad\na;2 de marzo de 2026;9:00;10:00;x1\nb;3 de marzo de "
          "2026;9:00;10:00;\n"),
         "Nombre;Días;Horario;Habilidades\nAna;lunes;de 8:00 a 16:00;x1\nBen;lunes y "
         "martes;8:00-16:00;\n"},
        {"Taak;Datum;Van;Tot;Vaardigheid\na;2 maart 2026;9:00;10:00;x1\nb;3 mrt 2026;9:00;10:00;\n",
         "Naam;Dag;Van;Tot;Vaardigheden\nAna;ma;8:00;16:00;x1\nBen;ma t/m vr;8:00;16:00;\n"}})
    EXPECT_EQ(best_with(jobs, people), "optimal 2 a=Ana b=Ben") << jobs << people;
}

TEST(Languages, DaysAndMonthsAreThoseOfAnyLanguage) {
  for (const char* days : {"Poniedziałek,Wtorek", "segunda-feira,terça-feira",
                           "Понедельник,Вторник", "maanantai,tiistai", "2 marca 2026,3 marca 2026"})
    EXPECT_EQ(best_with(on_two_days,
                        "Name," + std::string(days) + "\nAna,8:00-16:00,\nBen,,8:00-16:00\n"),
              "optimal 2 a=Ana b=Ben")
        << days;
}

TEST(Languages, ThatDisagreeRaiseAQuestion) {
  const char* people = "name,day,from,to\nAna,Ma,8:00,16:00\n";
  EXPECT_THAT(best_with(on_two_days, people),
              HasSubstr("'ma' is Tue with --language fr, and Mon with --language nl"));
  EXPECT_EQ(best_with(on_two_days, people, {.languages = {"nl"}}), "optimal 1 a=Ana b=");
  EXPECT_EQ(best_with(on_two_days, people, {.languages = {"es"}}), "optimal 1 a= b=Ana");
  EXPECT_THAT(best_with("job,date,start,end\na,2 listopad 2026,9:00,10:00\n", ana),
              HasSubstr("--language"));
}

TEST(Skills, AreNotTakenOutOfALongerName) {
  const char* job = "job,start,end,language\na,9:00,10:00,Spanish\n";
  for (const std::string held : {"Spanish Sign Language", "learning Spanish", "kein Spanish"})
    EXPECT_THAT(best_with(job, "name,languages\nAna," + held + "\n"),
                testing::AllOf(HasSubstr("optimal 0"), HasSubstr(held)));
}

}  // namespace
}  // namespace shiftclass::tables
